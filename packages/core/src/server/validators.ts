import type { Middleware } from '../call/middleware.ts';
import { invalidRequest, RpcError } from '../wire/rpc-error.ts';
import type { Validator } from './options.ts';

/** Runs validators as the outermost middleware. What one throws is shown only if it is an `RpcError`, or `exposeErrors`. */
export function validating(validators: readonly Validator[], exposeErrors: boolean): Middleware {
  return async (call, next) => {
    for (const validator of validators) {
      let verdict: unknown;
      try {
        verdict = await validator(call.context.request ?? { method: call.method, params: call.params });
      } catch (error) {
        verdict = error instanceof RpcError || (exposeErrors && error instanceof Error) ? error.message : false;
      }
      if (verdict === false || typeof verdict === 'string') throw invalidRequest(verdict || 'a validator refused it');
    }
    return next(call);
  };
}
