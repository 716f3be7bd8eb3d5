import type { Call } from '../evaluator.ts';
import type { Middleware } from '../middleware.ts';
import { ErrorCode, RpcError } from '../rpc-error.ts';

/** Adds a bearer token. After a -32001 it asks for a new one, once for all the calls that used the old, and resends. */
export function refreshingToken(ask: () => string | Promise<string>): Middleware {
  let current: Promise<string> | undefined;
  const renew = (): Promise<string> => {
    const asked = new Promise<string>((resolve) => resolve(ask()));
    asked.catch(() => {
      if (current === asked) current = undefined;
    });
    current = asked;
    return asked;
  };
  return async (call, next) => {
    if (call.context.meta.authorization !== undefined) return next(call);
    const used = current ?? renew();
    const token = await used;
    try {
      return await next(bearing(call, token));
    } catch (error) {
      if (!(error instanceof RpcError) || error.code !== ErrorCode.Unauthorised) throw error;
      const fresh = await (current && current !== used ? current : renew());
      if (fresh === token) throw error;
      return next(bearing(call, fresh));
    }
  };
}

function bearing(call: Call, token: string): Call {
  const meta = { ...call.context.meta, authorization: `Bearer ${token}` };
  return { ...call, context: Object.create(call.context, { meta: { value: meta } }) };
}
