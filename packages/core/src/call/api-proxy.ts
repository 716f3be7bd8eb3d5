import { isRecord, type Params } from '../wire/messages.ts';
import { CALL_OPTIONS, type CallOptions } from './call-options.ts';

type Send = (method: string, params?: Params, options?: CallOptions) => Promise<unknown>;

const IS_API = Symbol();

/** Turns `proxy.math.add(params)` into a call of `math.add`. Awaiting, printing or serialising it calls nothing. */
export function apiProxy(send: Send, name?: string, inherited?: (...args: unknown[]) => unknown): unknown {
  const method = (params?: Params, options?: CallOptions) =>
    send(name ?? '', params, isMutationContext(options) ? undefined : options);
  const either = (...args: Parameters<typeof method>) => (inherited && hasThis(args) ? inherited : method)(...args);
  return new Proxy(name === undefined ? {} : either, {
    get(_, key) {
      if (key === Symbol.toPrimitive) return () => `[api ${name ?? ''}]`;
      if (typeof key === 'symbol' || key === 'then' || key === 'toJSON') return key === IS_API || undefined;
      if (name === undefined) return apiProxy(send, key);
      const isInherited = key === 'apply' || key === 'call' || key === 'bind';
      return apiProxy(
        send,
        `${name}.${key}`,
        isInherited ? (...args) => Reflect.apply(method[key], method, args) : undefined,
      );
    },
  });
}

/** TanStack Query's second argument has a `meta` of its own, which must not be sent. */
function isMutationContext(options: unknown): boolean {
  return isRecord(options) && 'client' in options && 'mutationKey' in options;
}

/** Whether the arguments of `apply`, `call` or `bind` are `(self, …)`, since they cannot be `(params, options)`. */
function hasThis([first, second, ...more]: unknown[]): boolean {
  if (first !== undefined && (typeof first !== 'object' || first === null || Object(first)[IS_API])) return true;
  if (typeof second !== 'object' || second === null || isMutationContext(second)) return false;
  const keys = Object.keys(second);
  return more.length > 0 || 'length' in second || (keys.length > 0 && !keys.some((key) => CALL_OPTIONS.includes(key)));
}
