import {
  type CallContext,
  type Client,
  type Evaluator,
  isRecord,
  type Meta,
  type Params,
  RpcError,
  TransportError,
  type TransportErrorCode,
} from '@trunkline/core';

const ENTRY = 'trunkline-peer';

/** What a worker asks the listening process to do with a caller's connection. A `watch` ends when the caller has left. */
export interface Errand {
  ticket: number;
  action: 'call' | 'notify' | 'watch' | 'close';
}

/** In the listening process: passes workers' calls on to the callers whose connections carry calls both ways. */
export class PeerRelay implements Evaluator {
  readonly #tickets = new WeakMap<Client, number>();
  readonly #connected = new Map<number, { peer: Client; left: Promise<unknown> }>();
  #last = 0;

  /** The number by which every worker knows this connection. */
  ticketOf(peer: Client): number {
    const known = this.#tickets.get(peer);
    if (known !== undefined) return known;
    const ticket = ++this.#last;
    // A client hears of the end only of a connection that it has opened.
    const left = new Promise((resolve) => peer.once('disconnected', resolve).connect().catch(resolve));
    this.#tickets.set(peer, ticket);
    this.#connected.set(ticket, { peer, left: left.then(() => this.#connected.delete(ticket)) });
    return ticket;
  }

  evaluate(method: string, params: Params | undefined, context: CallContext): unknown {
    const { [ENTRY]: entry = '', ...meta } = context.meta;
    const { ticket, action }: Errand = JSON.parse(entry);
    const { peer, left } = this.#connected.get(ticket) ?? {};
    if (action === 'watch') return left;
    if (action === 'close') return peer?.close();
    if (!peer)
      return pack(new TransportError('UNREACHABLE', `Cannot reach the caller for "${method}": it has disconnected`));
    // The worker times the call, and cancels it.
    const options = { meta, signal: context.signal, timeout: 0 };
    if (context.streaming) return failingThrough(peer.stream(method, params, options), pack);
    return (action === 'notify' ? peer.notify(method, params, options) : peer.call(method, params, options)).catch(
      pack,
    );
  }
}

/** The metadata that makes a worker's call to the listening process an errand. */
export function errandMeta(errand: Errand, meta?: Meta): Meta {
  return { ...meta, [ENTRY]: JSON.stringify(errand) };
}

/** Only an `RpcError` crosses between processes, so a `TransportError` travels inside one. */
function pack(error: unknown): never {
  if (!(error instanceof TransportError)) throw error;
  const { code, message, sent, method, address } = error;
  throw new RpcError(0, message, { [ENTRY]: { code, sent, method, address } });
}

/** In a worker: throws what the listening process met. */
export function unpackFailure(error: unknown): never {
  const inner = error instanceof RpcError && isRecord(error.data) ? error.data[ENTRY] : undefined;
  if (!(error instanceof RpcError) || !isRecord(inner)) throw error;
  const { code, ...details } = inner;
  throw new TransportError(code as TransportErrorCode, error.message, details);
}

export async function* failingThrough(
  items: AsyncIterable<unknown>,
  fail: (error: unknown) => never,
): AsyncGenerator<unknown> {
  try {
    yield* items;
  } catch (error) {
    fail(error);
  }
}
