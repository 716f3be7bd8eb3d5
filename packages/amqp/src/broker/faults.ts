import { isRecord, messageOf } from '@trunkline/core';

/** AMQP's reply codes. */
export const Reply = { AccessRefused: 403, NotFound: 404, PreconditionFailed: 406 } as const;

/** A failure to use the broker, in words that say what to do. */
export class BrokerFault extends Error {
  /** Whether only a person can mend it, so that a client need not try again unasked. */
  readonly permanent: boolean;
  /** Whether it is more than an outage, which passes by itself. */
  readonly refused: boolean;

  constructor(message: string, cause: unknown, kind: Kind) {
    super(message, { cause });
    this.permanent = kind === 'permanent';
    this.refused = kind !== 'outage';
  }
}

type Kind = 'outage' | 'refusal' | 'permanent';

/** What amqplib's words mean. */
const FAULTS: [pattern: RegExp, kind: Kind, advice?: string][] = [
  [/ECONNREFUSED/, 'outage', 'connection refused. Is RabbitMQ running?'],
  [/Handshake terminated.*403/, 'permanent', 'the broker refused the login. Check the user name and password'],
  [/SASL mechanism/, 'permanent', 'the broker does not offer that auth_mechanism'],
  [
    /Expected ConnectionOpenOk/,
    'refusal',
    'the broker refused the virtual host. Check that it exists and is open to this user',
  ],
  [/ACCESS.REFUSED/, 'permanent', "the broker refused access. Check the user's permissions"],
  [
    /QueueDeclare.*PRECONDITION.FAILED/,
    'permanent',
    'the broker refused the queue options. Give none, or those that the queue has',
  ],
  [/closed by server|Operation failed|certificate/, 'refusal'],
];

export function explain(cause: unknown): BrokerFault {
  if (cause instanceof BrokerFault) return cause;
  const words = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause);
  const [, kind = 'outage', advice] = FAULTS.find(([pattern]) => pattern.test(words)) ?? [];
  return new BrokerFault(advice ? `${advice} (${words})` : words, cause, kind);
}

/** Whether the broker closed a channel with this reply code. */
export function isReply(error: unknown, code: number): boolean {
  return isRecord(error) && (error.code === code || isReply(error.cause, code));
}
