// npx tsx examples/events/checkout.ts [exchange]
// Announces three orders, and does not know who listens. Start billing.ts and mailer.ts once first, to make their queues.
import { fail } from '../command-line.ts';
import { events } from './shop.ts';

for (const [at, card] of (['good', 'slow', 'stolen'] as const).entries()) {
  const id = at + 1;
  await events
    .notify('order.created', { id, email: `buyer${id}@example.com`, card })
    .catch((error) => fail(error.message));
  console.log(`Placed order ${id}`);
}
await events.close();
