import type { Call } from '../call/evaluator.ts';
import type { Middleware } from '../call/middleware.ts';
import { checkOptions } from '../runtime/option-typos.ts';
import { atLeast } from '../wire/limits.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';

/** How many calls `rateLimit` lets through, and for whom. */
export interface RateLimitOptions {
  /** The calls allowed to each key in one interval. They may all come at once. */
  limit: number;
  /** In milliseconds. Default 1000. */
  interval?: number | undefined;
  /** Whose allowance a call draws on; `undefined` exempts it. Default: the remote address, without its port. */
  key?: ((call: Call) => string | undefined) | undefined;
}

/** Each of the two generations holds this many keys at most, so that made-up keys cannot fill the heap. */
const MAX_KEYS = 100_000;

/** Server middleware that refuses calls past an allowance with -32009. `data.retryAfter` is the wait in milliseconds. */
export function rateLimit(options: RateLimitOptions): Middleware {
  checkOptions('rateLimit()', options, { limit: true, interval: true, key: true });
  const { limit, interval = 1000, key = remoteHost } = options;
  const cost = atLeast(1, 'interval', interval) / atLeast(1, 'limit', limit);
  // When each key's allowance will be whole again. A key unused for an interval is whole, so old generations can go.
  let recent = new Map<string, number>();
  let older = new Map<string, number>();
  let rotated = performance.now();
  return (call, next) => {
    const name = key(call);
    if (name === undefined) return next(call);
    const now = performance.now();
    if (now - rotated > interval || recent.size >= MAX_KEYS) [older, recent, rotated] = [recent, new Map(), now];
    const wholeAt = Math.max(now, recent.get(name) ?? older.get(name) ?? 0) + cost;
    const retryAfter = Math.ceil(wholeAt - now - interval - 1e-6);
    if (retryAfter > 0) throw new RpcError(ErrorCode.Busy, `Too many calls: retry in ${retryAfter} ms`, { retryAfter });
    recent.set(name, wholeAt);
    return next(call);
  };
}

function remoteHost({ context }: Call): string {
  return context.remote?.replace(/:\d+$/, '') ?? '';
}
