// The access log as pino's structured lines. Run it with: npx tsx examples/pino/main.ts
import { pino } from 'pino';
import { AccessLogHandler, connect, RpcError, router, serve } from 'trunkline';

const logger = pino();

// pino adds its own time.
const accessLog = new AccessLogHandler((_line, { time, ...entry }) => {
  logger[entry.error ? 'warn' : 'info'](entry, '%s %s', entry.direction, entry.method);
});

const api = router({
  add: ([a, b]: [number, number]) => a + b,
  logIn({ user }: { user: string; password: string }): string {
    throw new RpcError(403, `The account ${user} is locked`);
  },
});

await using server = await serve(api, 'http://127.0.0.1:0', { accessLog });
await using client = connect<typeof api>(server.url);

await client.call('add', [2, 3]);
await client.call('logIn', { user: 'editor', password: 'open sesame' }).catch((error: unknown) => {
  if (!(error instanceof RpcError)) throw error;
});
