import type { CallOptions } from '../client/options.ts';
import type { Params } from '../wire/messages.ts';

type Send = (method: string, params?: Params, options?: CallOptions) => Promise<unknown>;

/** Turns `proxy.math.add(params)` into a call of `math.add`. Awaiting, printing or serialising it calls nothing. */
export function apiProxy(send: Send, name?: string): unknown {
  const target = name === undefined ? {} : (params?: Params, options?: CallOptions) => send(name, params, options);
  return new Proxy(target, {
    get(_, key) {
      if (key === Symbol.toPrimitive) return () => `[api ${name ?? ''}]`;
      if (typeof key === 'symbol' || key === 'then' || key === 'toJSON') return undefined;
      return apiProxy(send, name === undefined ? key : `${name}.${key}`);
    },
  });
}
