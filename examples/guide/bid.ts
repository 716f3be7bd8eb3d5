import { bearerAuth, method } from 'trunkline';
import { z } from 'zod';
import { bids, changes, price } from './auction.ts';
import { events } from './events.ts';

const users = new Map([
  ['ada-token', { name: 'Ada' }],
  ['bob-token', { name: 'Bob' }],
]);
const signedIn = method.with(bearerAuth.guard({ verify: (token) => users.get(token) }));

export const bid = signedIn(
  {
    params: z.object({ amount: z.int().positive() }),
    errors: [{ code: 409, message: 'The bid is too low', data: z.object({ price: z.number() }) }],
  },
  async ({ amount }, context) => {
    if (amount <= price()) throw context.error(409, { price: price() });
    const placed = { bidder: context.attributes.user.name, amount, at: new Date() };
    bids.push(placed);
    changes.emit('bid');
    await events.notify('bid.placed', { bidder: placed.bidder, amount }).catch(console.error);
    return placed;
  },
);
