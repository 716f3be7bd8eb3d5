import type { Evaluator } from '../call/evaluator.ts';
import type { Limits } from '../wire/limits.ts';
import type { Body, Id, RpcRequest } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';

/** How one call ended. */
export type Outcome = { id: Id; result: unknown } | { id: Id; error: RpcError };

/** What a protocol knows about a body that it must decode. */
export interface DecodeInfo {
  contentType: string | undefined;
  /** On a client: the software that answered, by its own word. */
  server?: string | undefined;
  /** The body's size is checked already. A protocol checks `maxDepth` as it reads. */
  limits: Limits;
}

/** A wire format other than JSON-RPC, for a server. Strings that it returns are sent as UTF-8. */
export interface ServerProtocol {
  readonly contentType: string;
  /** Returns a request, or an array for a batch. Throws an `RpcError` to refuse all; one in the array refuses that entry. */
  decodeRequest(body: Uint8Array, info: DecodeInfo): RpcRequest | (RpcRequest | RpcError)[];
  /** Throws if the outcome cannot be written, which fails that call alone. */
  encodeOutcome(outcome: Outcome, inBatch: boolean): Body;
  /** Joins a batch's encoded outcomes, which are in request order. */
  joinOutcomes(parts: Body[]): Body;
  /** Adds the protocol's own methods to the service. */
  extend?(evaluator: Evaluator): Evaluator;
}

/** A wire format other than JSON-RPC, for a client. Strings that it returns are sent as UTF-8. */
export interface ClientProtocol {
  readonly contentType: string;
  /** Throws if the request cannot be written, which fails that call alone. */
  encodeRequest(request: RpcRequest, inBatch: boolean): Body;
  /** Joins a batch's encoded requests. */
  joinRequests(parts: Body[]): Body;
  /**
   * Reads the reply to the requests with these `ids`; a notification's is `undefined`. An error with a null id fails
   * every call that has no outcome of its own. Throws if the body is not a reply.
   */
  decodeOutcomes(body: Uint8Array, info: DecodeInfo & { ids: (Id | undefined)[]; batch: boolean }): Outcome[];
}

/** Both halves of a wire format. */
export interface Protocol extends ServerProtocol, ClientProtocol {}
