import type { Meta } from '../wire/messages.ts';
import { copyMeta } from '../wire/meta.ts';
import { didNotRun } from '../wire/received-error.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import { TransportError } from '../wire/transport-error.ts';
import type { ClientCall, Stage } from './client-call.ts';
import { type WaitHost, waitFor } from './wait.ts';

/** One answer of the user's function, as metadata. */
type Token = { readonly authorization: string };

/** The stage that adds a bearer token. After a -32001 it asks for a new one, once for all the calls that used the old. */
export function authorising(ask: () => string | Promise<string>, host: WaitHost): Stage {
  let asking: Promise<Token> | undefined;
  let current: Token | undefined;
  /** Calls that wait for a token. Later ones must not overtake them. */
  let waiting = 0;

  const obtain = async (call: ClientCall): Promise<Token> => {
    asking ??= (async () => ({ authorization: `Bearer ${await ask()}` }))();
    const asked = asking;
    waiting++;
    try {
      const token = await waitFor(call, host, () => asked);
      if (asking === asked) current = token;
      return token;
    } catch (error) {
      // The function failed, or outlasted a time-out and may never answer, so the next call asks again.
      if (asking === asked && !current && (error instanceof TransportError || !call.signal?.aborted))
        asking = undefined;
      throw error;
    } finally {
      waiting--;
    }
  };

  return (next) => {
    const send = (call: ClientCall, token: Token): Promise<unknown> => {
      const { meta } = call;
      call.meta = bearing(meta, token);
      return next(call).catch(async (error: unknown) => {
        if (!(error instanceof RpcError) || error.code !== ErrorCode.Unauthorised) throw error;
        if (current === token) [current, asking] = [undefined, undefined];
        if (!didNotRun(error)) throw error;
        const fresh = await obtain(call);
        if (fresh.authorization === token.authorization) throw error;
        call.meta = bearing(meta, fresh);
        return next(call);
      });
    };
    return (call) => {
      if (call.meta?.authorization !== undefined) return next(call);
      if (current && waiting === 0) return send(call, current);
      return obtain(call).then((token) => send(call, token));
    };
  };
}

function bearing(meta: Meta | undefined, token: Token): Meta | undefined {
  return meta ? copyMeta(token, { ...meta }) : token;
}
