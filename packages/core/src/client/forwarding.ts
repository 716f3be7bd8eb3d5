// What a gateway passes on of its caller's call.
import { type CallKind, DEFAULT_WINDOW } from '../call/call-options.ts';
import type { Channel } from '../call/client-stub.ts';
import type { BaseContext } from '../call/context.ts';
import { tapStream } from '../call/tap-stream.ts';
import { isAsyncIterable } from '../runtime/async-values.ts';
import type { Transport } from '../seam/transport.ts';
import { CANCEL, CHUNK, isAboutCall, type Meta, MORE, SUBSCRIBE, VALUES, WITH_UPLOAD } from '../wire/messages.ts';
import { copyMeta } from '../wire/meta.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import { mayPass } from '../wire/transport-error.ts';
import type { ClientOptions } from './options.ts';

/** Headers that describe one hop, not the call. */
const HOP =
  /^(host|connection|keep-alive|upgrade|http2-settings|expect|te|trailer|transfer-encoding|origin|user-agent|accept|accept-encoding|trunkline-timeout|(content|proxy|sec)-.*)$/;
/** What proxies say of where a call came from. Any caller can write these, and the far side would take them as the gateway's word. */
const PROVENANCE =
  /^(forwarded|(x-(original-)?)?forwarded-.*|x-forwarded|x-real-ip|(x-|true-|x-cluster-|fastly-|fly-)?client-ip|cf-connecting-ip(v6)?|x-envoy-external-address)$/;
/** Headers that browsers, `fetch` and proxies add unasked. */
const AMBIENT =
  /^(accept-.*|if-.*|referer|cache-control|pragma|priority|dnt|via|cdn-loop|upgrade-insecure-requests|x-requested-with)$/;
const FORWARDED_FOR = 'x-forwarded-for';
const IP_ADDRESS = /^(?:(\d+(?:\.\d+){3})|\[([\da-f:.]+)\])(?::\d+)?$/i;
const STANDARD_MEMBER = /^(jsonrpc|method|params|id|stream|meta|\$(values|timeLeft|subscribe|upload))$/;

/** Makes the function that hands a server's incoming call to `channel`. */
export function forwarder(
  channel: Channel,
  transports: readonly Transport[],
  options: ClientOptions,
): Channel['forward'] {
  const metaOf = metaForwarder(transports, options);
  const knowsExtensions = transports.every((each) => each.knowsExtensions);
  return (method, params, context) => {
    // The link is shared by all of a gateway's callers, and these would steer the others' calls.
    if ([CANCEL, MORE, CHUNK].includes(method) || isAboutCall(method) || method.startsWith(WITH_UPLOAD))
      return Promise.reject(new RpcError(ErrorCode.MethodNotFound, `Method not found: ${method}`));
    const { request, signal } = context;
    // A worker is asked for the outcome of a queued notification, which must not count as handled before it is.
    const isAwaited = context.accounted === true && knowsExtensions;
    const notification = context.id === undefined && !isAwaited;
    const kind: CallKind = {
      notification,
      window: context.streaming && !notification ? DEFAULT_WINDOW : 0,
      members: forwardedMembers(request, options.members ?? {}),
      rich: request?.[VALUES] === undefined ? undefined : true,
      subscription: context.streaming && request?.[SUBSCRIBE] ? { cursor: context.cursor } : undefined,
      caller: context.remote ?? '',
      // A gateway may strip a prefix. Under any other name it is a handler's nested call.
      forwarded: request?.method.endsWith(method) ? request : undefined,
    };
    const upload = context.upload?.present ? context.upload : undefined;
    const timeout = isAwaited ? 0 : undefined;
    const result = channel.invoke(method, params, { signal, meta: metaOf(context), upload, timeout }, kind);
    return kind.subscription ? resumable(result) : result;
  };
}

/** Makes the function that gives a forwarded call its metadata. What the gateway's client sends itself is left out, and so wins. */
function metaForwarder(transports: readonly Transport[], options: ClientOptions): (caller: BaseContext) => Meta {
  const own = new Set([
    ...Object.keys(copyMeta(options.meta) ?? {}),
    ...transports.flatMap((each) => each.ownMeta ?? []),
  ]);
  if (options.token !== undefined) own.add('authorization');
  // Elsewhere metadata is an added member of the request, which a stranger's server may refuse.
  const takesAny = transports.every((each) => each.carriesMeta || each.knowsExtensions);
  // Calls with different metadata cannot share a batch.
  const namesEveryCaller = !options.autoBatch && transports.every((each) => each.carriesMeta);
  return ({ meta, request, remote }) => {
    const isAsked = (name: string): boolean => Object(request?.meta)[name] === meta[name];
    const passes = (name: string): boolean =>
      !own.has(name) && !HOP.test(name) && !PROVENANCE.test(name) && (takesAny || !AMBIENT.test(name) || isAsked(name));
    const passed = Object.fromEntries(Object.entries(meta).filter(([name]) => passes(name)));
    if ((namesEveryCaller || (takesAny && FORWARDED_FOR in meta)) && !own.has(FORWARDED_FOR)) {
      const [, v4, address = v4] = IP_ADDRESS.exec(remote ?? '') ?? [];
      if (address) passed[FORWARDED_FOR] = address;
    }
    return passed;
  };
}

/** The members that the caller added to its request, such as `user`, less the gateway's `own`. */
function forwardedMembers(request: object | undefined, own: object): object | undefined {
  const added = Object.entries(request ?? {}).filter(
    ([name]) => !STANDARD_MEMBER.test(name) && !Object.hasOwn(own, name),
  );
  return added.length > 0 ? Object.fromEntries(added) : undefined;
}

/** A gateway's subscriber must start again when the link behind the gateway breaks, as it does when its own does. */
async function resumable(opening: Promise<unknown>): Promise<unknown> {
  const asBusy = (error: unknown): never => {
    throw mayPass(error) ? new RpcError(ErrorCode.Busy, 'The server behind this one cannot be reached') : error;
  };
  const result = await opening.catch(asBusy);
  return isAsyncIterable(result) ? tapStream(result, { end: (failure) => failure && asBusy(failure.error) }) : result;
}
