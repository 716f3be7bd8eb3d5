// What a gateway passes on of its caller's call.
import type { Meta } from '../wire/messages.ts';

/** Headers that describe one hop, not the call. */
const HOP_HEADER =
  /^(host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|origin|user-agent|accept|accept-encoding|(content|proxy|sec)-.*)$/;
const STANDARD_MEMBER = /^(jsonrpc|method|params|id|stream|meta)$/;

/** The caller's metadata, less its hop's own headers and what `isOwn` claims for the gateway. */
export function forwardedMeta(meta: Meta, isOwn: (name: string) => boolean): Meta {
  return Object.fromEntries(Object.entries(meta).filter(([name]) => !HOP_HEADER.test(name) && !isOwn(name)));
}

/** The members that the caller added to its request, such as `user`, less the gateway's `own`. */
export function forwardedMembers(request: object | undefined, own: object): object | undefined {
  const added = Object.entries(request ?? {}).filter(
    ([name]) => !STANDARD_MEMBER.test(name) && !Object.hasOwn(own, name),
  );
  return added.length > 0 ? Object.fromEntries(added) : undefined;
}
