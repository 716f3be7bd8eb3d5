// npx tsx examples/events/billing.ts [exchange] [debug]
// Charges each new order. One card works only at the second try, and one never does and ends as a dead letter.
import { type CallContext, RpcError, router, serve } from 'trunkline';
import { accessLog, run } from '../command-line.ts';
import { events, type Order, shopUrl } from './shop.ts';

const billing = router({
  async 'order.created'(order: Order, { attempt = 1 }: CallContext) {
    console.log(`Charging order ${order.id}, attempt ${attempt}`);
    if (order.card === 'stolen') throw new RpcError(402, 'The card was declined');
    if (order.card === 'slow' && attempt === 1) throw new RpcError(504, 'The bank did not answer');
    await events.notify('order.paid', order);
  },
});

const starting = serve(billing, shopUrl('billing'), { retry: { attempts: 3, delay: 200 }, accessLog });
await run(starting);
// `close` waits for the running handlers, which may still have an event to send.
const server = await starting;
server.once('closing', () => server.close().then(() => events.close()));
