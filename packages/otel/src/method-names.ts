import { ErrorCode, RpcError } from '@trunkline/core';

/** The methods that exist: a router, or their names. */
export type KnownMethods = readonly string[] | { lookup(method: string): { readonly name: string } | undefined };

const MAX_LEARNED = 500;
const MAX_LENGTH = 200;
/** Refusals that do not show that the method exists. */
const REFUSALS = new Set<number>([
  ErrorCode.MethodNotFound,
  ErrorCode.InvalidRequest,
  ErrorCode.Unauthorised,
  ErrorCode.Busy,
]);

/** Tells real methods from whatever else callers send, which would give a metric a series for each. */
export class MethodNames {
  readonly #lookup: ((method: string) => string | undefined) | undefined;
  readonly #learned = new Set<string>();

  constructor(known: KnownMethods | undefined) {
    if (known === undefined) return;
    if ('lookup' in known) {
      this.#lookup = (method) => known.lookup(method)?.name;
    } else {
      const names = new Set(known);
      this.#lookup = (method) => (names.has(method) ? method : undefined);
    }
  }

  /** The name to report as a call starts, or `undefined` for an unknown method. */
  expect(method: string): string | undefined {
    if (this.#lookup) return this.#lookup(method);
    const hasRoom = this.#learned.size < MAX_LEARNED && method.length <= MAX_LENGTH;
    return hasRoom || this.#learned.has(method) ? method : undefined;
  }

  /** The name to report once the call has ended. With no list to go by, its outcome tells whether the method exists. */
  confirm(method: string, error: unknown): string | undefined {
    const name = this.expect(method);
    if (this.#lookup || name === undefined || this.#learned.has(name)) return name;
    if (error instanceof RpcError && REFUSALS.has(error.code)) return undefined;
    this.#learned.add(name);
    return name;
  }
}
