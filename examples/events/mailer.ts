// npx tsx examples/events/mailer.ts [exchange] [debug]
// Hears the same orders as billing does, and billing's own events. Start two, and they share the mail.
import { router, serve } from 'trunkline';
import { accessLog, run } from '../command-line.ts';
import { type Order, shopUrl } from './shop.ts';

const mailer = router({
  order: {
    created: ({ id, email }: Order) => console.log(`To ${email}: we have your order ${id}`),
    paid: ({ id, email }: Order) => console.log(`To ${email}: here is the receipt for order ${id}`),
  },
});

await run(serve(mailer, shopUrl('mailer'), { accessLog }));
