import { AccessLogHandler, router, type ServeOptions } from 'trunkline';
import { price } from './auction.ts';
import { bid } from './bid.ts';
import { forecast } from './forecast.ts';
import { watch } from './watch.ts';

export default router({
  bid,
  forecast,
  watch,
  lot: () => ({ title: 'A station clock', price: price() }),
});

export const serverOptions: ServeOptions = {
  cors: process.env.PAGE_ORIGIN ?? 'http://127.0.0.1:8000',
  docs: false,
  health: true,
  trustProxy: 'loopback',
  accessLog: new AccessLogHandler(true, { format: 'ndjson' }),
  limits: { maxMessageBytes: 64 * 1024, maxConcurrent: 100, maxWait: 2000 },
};
