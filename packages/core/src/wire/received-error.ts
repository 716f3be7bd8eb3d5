// An error that came in a reply speaks of the call that it answered, and of no other. A server that is handed one must know.
import type { StatusMeaning } from '@trunkline/statuses';
import { isRecord, numberFrom } from './messages.ts';
import { ErrorCode, RpcError } from './rpc-error.ts';

/** The call that an error answered. */
export interface ErrorSource {
  /** Whether it carried this `authorization`. It is a function, so that printing the error shows no token. */
  carried(authorization: string | undefined): boolean;
  /** The incoming request that it stood for, if a gateway made it. */
  readonly forwarded: object | undefined;
  /** What the transport made of the status that it came with. */
  readonly outcome?: StatusMeaning['outcome'] | undefined;
}

const SOURCE = Symbol.for('trunkline.ErrorSource');

/** The `RpcError` for a reply's `error` member, if that is an error object. */
export function errorFrom(member: unknown): RpcError | undefined {
  if (!isRecord(member) || !Number.isInteger(numberFrom(member.code))) return undefined;
  const { code, message, data, ran, closing, declared } = member;
  const error = new RpcError(numberFrom(code), typeof message === 'string' ? message : '', data);
  if (closing === true && ran === false) Object.defineProperty(error, 'closing', { value: true });
  if (declared === true) Object.defineProperty(error, 'declared', { value: true });
  return typeof ran === 'boolean' ? Object.assign(error, { ran }) : error;
}

/** In JSON-RPC 1.0 an error is any value but null, and most often text. It gets the customary code for a server's own. */
export function legacyErrorFrom({ jsonrpc, error }: Record<string, unknown>): RpcError | undefined {
  if (jsonrpc === '2.0' || !error) return undefined;
  if (typeof error === 'string') return new RpcError(-32000, error);
  const { message } = Object(error);
  return new RpcError(-32000, typeof message === 'string' ? message : 'Server error', error);
}

/** Neither mark is enumerable, so the error still equals one with the same code, message and data. */
export function markReceived(error: RpcError, method: string | undefined, source: ErrorSource): RpcError {
  return Object.defineProperties(error, { method: { value: method, writable: true }, [SOURCE]: { value: source } });
}

export function sourceOf(error: unknown): ErrorSource | undefined {
  return Object(error)[SOURCE];
}

/** Whether a server refused the call before it ran. Any server's -32001 says so, unless it adds that the call ran. */
export function didNotRun(error: RpcError): boolean {
  return error.ran === undefined ? error.code === ErrorCode.Unauthorised : !error.ran;
}
