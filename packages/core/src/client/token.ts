import type { Call, CallContext } from '../call/evaluator.ts';
import type { Middleware } from '../call/middleware.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import { TransportError } from '../wire/transport-error.ts';

/** Adds a bearer token. After a -32001 it asks for a new one, once for all the calls that used the old, and resends. */
export function refreshingToken(ask: () => string | Promise<string>): Middleware {
  let current: Promise<string> | undefined;
  const unanswered = new WeakSet<Promise<string>>();
  const forget = (asked: Promise<string>): void => {
    if (current === asked) current = undefined;
  };
  const renew = (): Promise<string> => {
    const asked = new Promise<string>((resolve) => resolve(ask()));
    asked.then(
      () => unanswered.delete(asked),
      () => forget(asked),
    );
    unanswered.add(asked);
    current = asked;
    return asked;
  };
  /** A function that outlasts a call's time-out may never answer, so the next call asks again. */
  const awaited = (asked: Promise<string>, context: CallContext): Promise<string> => {
    if (!unanswered.has(asked)) return asked;
    const { signal } = context;
    signal.addEventListener('abort', () => {
      if (signal.reason instanceof TransportError && unanswered.has(asked)) forget(asked);
    });
    return asked;
  };
  return async (call, next) => {
    if (call.context.meta.authorization !== undefined) return next(call);
    const used = current ?? renew();
    const token = await awaited(used, call.context);
    try {
      return await next(bearing(call, token));
    } catch (error) {
      if (!(error instanceof RpcError) || error.code !== ErrorCode.Unauthorised) throw error;
      const fresh = await awaited(current && current !== used ? current : renew(), call.context);
      if (fresh === token) throw error;
      return next(bearing(call, fresh));
    }
  };
}

function bearing(call: Call, token: string): Call {
  const meta = { ...call.context.meta, authorization: `Bearer ${token}` };
  return { ...call, context: Object.create(call.context, { meta: { value: meta } }) };
}
