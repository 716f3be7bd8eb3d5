import { StatusError, type StatusMeaning } from '@trunkline/statuses';
import { isError } from '../runtime/thrown.ts';

/** Why a call got no reply. */
export type TransportErrorCode =
  'UNREACHABLE' | 'TOO_LARGE' | 'OVERLOADED' | 'CONNECTION_LOST' | 'TIMEOUT' | 'CLOSED' | 'BAD_RESPONSE';

/** What is known about a call that got no reply. */
export interface TransportErrorDetails {
  method?: string | undefined;
  address?: string | undefined;
  sent?: boolean | undefined;
  status?: number | undefined;
  body?: string | undefined;
  retryAfter?: number | undefined;
  cause?: unknown;
  /** @internal What the transport made of its status. */
  outcome?: StatusMeaning['outcome'] | undefined;
}

const OUTCOMES: { [Code in TransportErrorCode]?: StatusMeaning['outcome'] } = {
  UNREACHABLE: 'refused',
  OVERLOADED: 'refused',
  CONNECTION_LOST: 'failed',
};

const BRAND = Symbol.for('trunkline.TransportError');

/** A call that got no reply. If `sent` is true the method may have run. */
export class TransportError extends Error {
  override name = 'TransportError';
  readonly code: TransportErrorCode;
  /** Whether the request left this process. */
  readonly sent: boolean;
  /** The method that was called. */
  declare readonly method?: string;
  /** The server's address, without its password. */
  declare readonly address?: string;
  /** The transport's status for a `BAD_RESPONSE`, or for a connection that was turned down. */
  declare readonly status?: number;
  /** The start of that response's body. */
  declare readonly body?: string;
  /** How many milliseconds the server asked the caller to wait. */
  declare readonly retryAfter?: number;

  constructor(code: TransportErrorCode, message: string, details: TransportErrorDetails = {}) {
    const { cause, sent, outcome, ...rest } = details;
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.sent = sent ?? false;
    Object.assign(this, Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)));
    Object.defineProperty(this, BRAND, { value: outcome ?? OUTCOMES[code] ?? 'rejected' });
  }

  /** `instanceof TransportError` holds across installed copies of Trunkline. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return BRAND in Object(value);
  }
}

/** What a failure says of sending the call again. */
export function outcomeOf(error: TransportError): StatusMeaning['outcome'] {
  return Reflect.get(error, BRAND);
}

/** Whether an error is a failure to get through, which waiting may cure. */
export function mayPass(error: unknown): error is TransportError {
  if (!(error instanceof TransportError) || Object(error.cause).permanent === true) return false;
  const outcome = error.cause instanceof StatusError ? error.cause.outcome : outcomeOf(error);
  return error.code === 'TIMEOUT' || outcome === 'refused' || outcome === 'failed' || outcome === 'unavailable';
}

const OPENINGS: Record<TransportErrorCode, string> = {
  UNREACHABLE: 'Cannot reach',
  TOO_LARGE: 'Cannot send to',
  OVERLOADED: 'Cannot send to',
  CONNECTION_LOST: 'Lost the connection to',
  TIMEOUT: 'No reply from',
  CLOSED: 'Gave up on',
  BAD_RESPONSE: 'Bad response from',
};

/** Words a failure as what failed, where, and why. The reason is `why`, or else the cause's own. */
export function transportError(code: TransportErrorCode, details: TransportErrorDetails, why?: string): TransportError {
  const purpose = details.method === undefined ? '' : ` for ${JSON.stringify(details.method)}`;
  const message = `${OPENINGS[code]} ${details.address}${purpose}: ${why ?? describe(details.cause)}`;
  if (!(details.cause instanceof StatusError)) return new TransportError(code, message, details);
  const { status, body, retryAfter, outcome } = details.cause;
  // Whatever else its status says, a call on a connection that was turned down did not run.
  const known = { status, body, retryAfter, outcome: outcome === 'unauthorised' ? outcome : undefined };
  return new TransportError(code, message, { ...details, ...known });
}

function describe(cause: unknown): string {
  if (!isError(cause)) return 'the other side closed it';
  if ('code' in cause && cause.code === 'ECONNREFUSED') return 'connection refused. Is the server running?';
  if (/wrong version number|packet length too long/.test(cause.message))
    return "the server does not speak TLS. Check the URL's scheme";
  return cause.message || describe('errors' in cause && Array.isArray(cause.errors) ? cause.errors[0] : cause.cause);
}
