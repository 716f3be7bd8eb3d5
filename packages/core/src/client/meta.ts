import type { Meta } from '../wire/messages.ts';

/** Headers that describe one HTTP hop, not the call. */
const HOP_HEADER =
  /^(host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|origin|user-agent|accept|accept-encoding|(content|proxy|sec)-.*)$/;
const STANDARD_MEMBER = /^(jsonrpc|method|params|id|stream|meta)$/;

/** `added` on top of `base`, with lower-case keys. `undefined` if there is nothing in either. */
export function mergeMeta(base: Meta | undefined, added: Meta | undefined): Meta | undefined {
  const entries = Object.entries(added ?? {}).filter(([, value]) => value !== undefined);
  if (entries.length === 0) return base;
  return { ...base, ...Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), String(value)])) };
}

/** What a gateway passes on of its caller's metadata: not HTTP's own headers, nor what `isOwn` claims for the gateway. */
export function forwardedMeta(meta: Meta, isOwn: (name: string) => boolean): Meta {
  return Object.fromEntries(Object.entries(meta).filter(([name]) => !HOP_HEADER.test(name) && !isOwn(name)));
}

/** What a gateway passes on of the members that its caller added to a request, such as `user`: all but its `own`. */
export function forwardedMembers(request: object | undefined, own: object): object | undefined {
  const added = Object.entries(request ?? {}).filter(
    ([name]) => !STANDARD_MEMBER.test(name) && !Object.hasOwn(own, name),
  );
  return added.length > 0 ? Object.fromEntries(added) : undefined;
}
