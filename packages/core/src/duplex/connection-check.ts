import pTimeout from 'p-timeout';
import type { Attributes } from '../call/context.ts';
import { isRecord, type Meta } from '../wire/messages.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';

/** A caller that has not been let in yet. */
export interface NewConnection<Socket> {
  remote: string | undefined;
  /** The opening request's headers, on a transport that has them. */
  meta: Meta;
  /** The opening request's query, on a transport that has one. */
  query: URLSearchParams;
  /** For a TLS peer's certificate and the like. It must not be read or written. */
  socket: Socket;
}

/** `true` lets a caller in, and so do attributes, which each of its calls starts with. Anything else refuses it. */
type Verdict = Attributes | boolean | null | undefined;

/** Decides on a connection as it opens. It may throw an `RpcError` to say why it refuses. */
export type ConnectionCheck<Connection> = (connection: Connection) => Verdict | PromiseLike<Verdict>;

/** Nothing is read from a connection meanwhile, so a caller that has left would be held for ever. */
const PATIENCE = 10_000;

/** Resolves with the connection's attributes, or with the error to refuse it with. It never rejects. */
export async function runCheck<Connection>(
  check: ConnectionCheck<Connection>,
  connection: Connection,
): Promise<Attributes | RpcError> {
  try {
    const message = `it gave no answer in ${PATIENCE} ms`;
    const verdict: unknown = await pTimeout(Promise.resolve(check(connection)), { milliseconds: PATIENCE, message });
    // One that is returned and not thrown must not pass for attributes.
    if (verdict instanceof Error) throw verdict;
    if (verdict === true) return {};
    if (isRecord(verdict)) return verdict;
    if (verdict) throw new TypeError('it must return true, false or an object of attributes, such as { user }');
    return new RpcError(ErrorCode.Unauthorised, 'Unauthorised: the connection was refused');
  } catch (error) {
    if (error instanceof RpcError) return error;
    console.error('Trunkline: checkConnection failed:', error);
    return new RpcError(ErrorCode.InternalError, 'Internal error');
  }
}
