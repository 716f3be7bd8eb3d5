// A transport that leaves out what it can do, or what its statuses mean, is read as the first release read it.
import { meaningOf } from '@trunkline/statuses';
import type { Origin, ResponseHead } from './transport.ts';

export function hasExclusiveMeta(origin: Origin): boolean {
  return origin.exclusiveMeta ?? origin.http !== undefined;
}

export function isSelfPaced(origin: Origin): boolean {
  return origin.selfPaced ?? origin.http !== undefined;
}

export function withMeaning(head: ResponseHead): ResponseHead {
  return head.meaning ? head : { ...head, meaning: meaningOf(head.status, head.contentType) };
}
