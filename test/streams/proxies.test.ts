import { createHash, randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, router, serve } from 'trunkline';
import { fetchHandler } from 'trunkline/http';
import { describe, expect, it } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';
import { all } from '../support/items.ts';
import { documentedNginx, lacksNginx, startNginx } from '../support/nginx.ts';

const start = async (options) => closing(await serve(createService().evaluator, 'http://127.0.0.1:0', options));
const bare = (url, extra = '') =>
  startNginx((address) => `server { listen ${address}; location / { proxy_pass ${url}; ${extra} } }`);

describe.skipIf(lacksNginx())('behind nginx', () => {
  it('items arrive as they are made, and a slow reader holds the producer back', async () => {
    const client = closing(connect((await bare((await start()).url)).url));
    expect(await client.stream('count', { stallAt: 1 }).next()).toEqual({ done: false, value: 0 });
    await client.stream('count', { pad: 100_000 }).next();
    await sleep(700);
    expect(await client.call('peak')).toBeLessThan(500);
  });

  it('a stream that is quiet for longer than its read time-out lives, from before its first item', async () => {
    const proxy = await bare((await start({ keepAlive: 200 })).url, 'proxy_read_timeout 1s;');
    expect(await all(closing(connect(proxy.url)).stream('count', { to: 2, every: 1500 }))).toEqual([0, 1]);
  });

  it.each([
    ['that buffers it', (url) => bare(url, 'client_max_body_size 0;')],
    ['set up as documented', documentedNginx],
  ])('an upload passes one %s', async (_, startProxy) => {
    const bytes = randomBytes(3_000_000);
    const client = closing(connect((await startProxy((await start()).url)).url));
    for (const _ of [1, 2])
      expect(await client.call('digest', [], { upload: bytes })).toBe(createHash('sha256').update(bytes).digest('hex'));
  });
});

it('a fetch handler asks a proxy not to buffer, and beats while a stream is quiet', async () => {
  const handler = fetchHandler(
    router({
      async *feed() {
        yield await sleep(300, 1);
      },
    }),
    { keepAlive: 50 },
  );
  const reply = await handler(
    new Request('http://localhost', { method: 'POST', body: '{"jsonrpc":"2.0","id":1,"method":"feed","stream":1}' }),
  );
  expect([reply.headers.get('x-accel-buffering'), await reply.text()]).toEqual([
    'no',
    expect.stringMatching(/^\n+{.*\$\/item/),
  ]);
});
