import {
  type CallContext,
  type Channel,
  type Client,
  ClientStub,
  type Evaluator,
  isAsyncIterable,
  isRecord,
  type Meta,
  type Params,
  RpcError,
  TransportError,
  type TransportErrorCode,
} from '@trunkline/core';

const ENTRY = 'trunkline-peer';

type Kind = NonNullable<Parameters<Channel['invoke']>[3]>;

/** What a worker asks the listening process to do with a caller's connection. A `watch` ends when the caller has left. */
export interface Errand {
  ticket: number;
  action: 'call' | 'watch' | 'close';
  /** What sort of call the caller is to get. */
  kind?: Pick<Kind, 'notification' | 'window' | 'subscription' | 'members'>;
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
    const { ticket, action, kind }: Errand = JSON.parse(entry);
    const { peer, left } = this.#connected.get(ticket) ?? {};
    if (action === 'watch') return left;
    if (action === 'close') return peer?.close();
    if (!peer)
      return pack(new TransportError('UNREACHABLE', `Cannot reach the caller for "${method}": it has disconnected`));
    // The worker times the call, and cancels it.
    const options = {
      meta,
      signal: context.signal,
      timeout: 0,
      upload: context.upload?.present ? context.upload : undefined,
    };
    return failingThrough(
      ClientStub.channelOf(peer).invoke(method, params, options, { ...kind, forwarded: context.request }),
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

/** A call's outcome, with its error or its stream's put through `fail`. */
export function failingThrough(outcome: Promise<unknown>, fail: (error: unknown) => never): Promise<unknown> {
  async function* through(items: AsyncIterable<unknown>): AsyncGenerator<unknown, unknown> {
    try {
      return yield* items;
    } catch (error) {
      return fail(error);
    }
  }
  return outcome.then((result) => (isAsyncIterable(result) ? through(result) : result), fail);
}
