import {
  asError,
  atLeast,
  checkClientOptions,
  hidePassword,
  isRecord,
  TransportError,
  type TransportErrorCode,
} from '@trunkline/core';
import type { Message, Options } from 'amqplib';
import { AMQP_OPTIONS, type AmqpTransportOptions, queueAddressOf, urlOf } from './broker/address.ts';
import { queueExists } from './broker/declare.ts';
import { explain } from './broker/faults.ts';
import { Forwarder } from './broker/forwarder.ts';
import { Session } from './broker/session.ts';
import { copyOf, deathsOf } from './message-copies.ts';
import { Header, SideQueue } from './message-format.ts';

/** Which dead letters of a queue to read or replay. */
export interface DeadLetterOptions extends AmqpTransportOptions {
  /** The queue that holds them, if a dead-letter exchange routes them elsewhere. Default `<queue>.dead`. */
  from?: string | undefined;
  /** Only those of this method. */
  method?: string | undefined;
  /** At most this many, oldest first. */
  limit?: number | undefined;
}

/** A message that was given up. */
export interface DeadLetter {
  /** Absent if the body is not one request. */
  method: string | undefined;
  /** The message as it was sent. */
  body: string;
  /** Why: its handler's error, or the broker's reason. */
  error: string;
  code: number | undefined;
  /** How often it was tried, if a server gave it up. */
  attempts: number | undefined;
  time: Date | undefined;
  messageId: string | undefined;
}

/** How many replays may await the broker's confirm. */
const WINDOW = 100;

/** Yields a queue's dead letters, and leaves them where they are. Until it ends, other readers miss those that it has read. */
export function readDeadLetters(options: DeadLetterOptions): AsyncGenerator<DeadLetter, void, undefined> {
  return search(options, false);
}

/** Sends a queue's dead letters back to that queue alone, to be tried afresh. Resolves with how many. */
export async function replayDeadLetters(options: DeadLetterOptions): Promise<number> {
  let count = 0;
  for await (const _ of search(options, true)) count++;
  return count;
}

/** Looks at each message that is there at the start, so that one which fails again meanwhile is not met twice. */
async function* search(options: DeadLetterOptions, replays: boolean): AsyncGenerator<DeadLetter, void, undefined> {
  checkClientOptions('Reading dead letters', options, {
    ...AMQP_OPTIONS,
    from: 'strict',
    method: 'strict',
    limit: 'strict',
  });
  const address = queueAddressOf(options);
  const { queue } = address;
  const { from = SideQueue.dead(queue), method, limit = Infinity } = options;
  atLeast(0, 'limit', limit);
  if (from === queue) throw new TypeError('The dead letters must be in another queue than the one that they came from');
  const failure = (cause: unknown, code: TransportErrorCode = 'UNREACHABLE'): never => {
    const why = `Cannot use the dead letters of ${hidePassword(urlOf(address).href)}: ${explain(cause).message}`;
    throw new TransportError(code, why, { cause });
  };
  const opening = Session.start(address.broker, {}, async (session) => ({
    session,
    lease: await session.channel('consuming'),
  }));
  const { session, lease } = await opening.catch(failure);
  const forwarder = new Forwarder(session);
  /** Each resolves with its fault, if it has one, so that all are seen to their end. */
  const sending: Promise<unknown>[] = [];
  const replay = (message: Message): Promise<unknown> =>
    forwarder
      .send('', queue, message.content, afresh(message))
      .then(() => lease.channel.ack(message))
      .catch(asError);
  const confirm = async (): Promise<void> => {
    const fault = (await Promise.all(sending.splice(0))).find(Boolean);
    if (fault) throw fault;
  };
  try {
    if (!(await queueExists(lease, from))) {
      // A server makes its dead letters' queue when it first needs it.
      const missing = options.from ?? ((await queueExists(lease, queue)) ? undefined : queue);
      if (missing === undefined) return;
      throw new Error(`the queue "${missing}" does not exist`);
    }
    let wanted = limit;
    for (let left = (await lease.channel.checkQueue(from)).messageCount; left > 0 && wanted >= 1; left--) {
      const message = await lease.channel.get(from);
      if (!message) break;
      const letter = describe(message);
      if (!cameFrom(message, queue) || (method !== undefined && letter.method !== method)) continue;
      wanted--;
      if (replays) sending.push(replay(message));
      if (sending.length >= WINDOW) await confirm();
      yield letter;
    }
    await confirm();
  } catch (cause) {
    if (session.usable) failure(cause);
    failure(await session.ended, 'CONNECTION_LOST');
  } finally {
    // What was not acknowledged goes back to its place.
    await session.close();
  }
}

/** One dead-letter queue may serve several queues. */
function cameFrom(message: Message, queue: string): boolean {
  const [death] = deathsOf(message);
  return !death || death.queue === queue || death.queue === SideQueue.suspects(queue);
}

/** A call's caller has long had its answer, so the copy has no deadline and is not answered. */
function afresh(message: Message): Options.Publish {
  const properties = copyOf(message, {
    [Header.Resent]: true,
    [Header.Deadline]: undefined,
    [Header.TimeLeft]: undefined,
  });
  return { ...properties, replyTo: undefined, expiration: undefined, persistent: true };
}

function describe(message: Message): DeadLetter {
  const { headers = {}, messageId } = message.properties;
  const [death] = deathsOf(message);
  const error: unknown = headers[Header.Error];
  const failure: unknown = headers[Header.Failure];
  const { code, attempts, time } = isRecord(failure) ? failure : {};
  const seconds = numberOr(isRecord(death?.time) ? death.time.value : undefined);
  const at = numberOr(time) ?? (seconds && seconds * 1000);
  const body = message.content.toString();
  return {
    method: methodIn(body),
    body,
    error:
      typeof error === 'string'
        ? error
        : `The broker's reason: ${typeof death?.reason === 'string' ? death.reason : 'none'}`,
    code: numberOr(code),
    attempts: numberOr(attempts),
    time: at === undefined ? undefined : new Date(at),
    messageId,
  };
}

function methodIn(body: string): string | undefined {
  try {
    const request: unknown = JSON.parse(body);
    return isRecord(request) && typeof request.method === 'string' ? request.method : undefined;
  } catch {
    return undefined;
  }
}

function numberOr(value: unknown): number | undefined {
  return typeof value === 'number' ? value : undefined;
}
