import { once } from 'node:events';
import { type CallContext, tracked } from 'trunkline';
import { bids, changes } from './auction.ts';

export async function* watch(_: undefined, { cursor, signal }: CallContext) {
  for (let seen = Number(cursor ?? 0); ; ) {
    const bid = bids[seen];
    if (bid) yield tracked(++seen, bid);
    else await once(changes, 'bid', { signal });
  }
}
