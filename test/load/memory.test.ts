import { once } from 'node:events';
import { connect as connectSocket } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { connect, router, serve } from 'trunkline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { runFixture } from '../support/processes.ts';

function socketTo(url) {
  const socket = connectSocket(new URL(url).port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void socket.destroy());
  return socket;
}
const post = (length) => `POST / HTTP/1.1\r\nhost: 127.0.0.1\r\ncontent-length: ${length}\r\n\r\n`;

describe.each(['http', 'tcp', 'ws'])('a %s server with a 256 MB heap and default limits', (scheme) => {
  const start = () =>
    runFixture('load-server.ts', [`${scheme}://127.0.0.1:0`], { flags: ['--max-old-space-size=256'] }).line();

  it('answers many large requests at once, and refuses one message of tiny objects', async () => {
    const url = await start();
    const rows = Array.from({ length: 60_000 }, (_, id) => ({
      id,
      name: `Kundin № ${id}`,
      tags: [id / 2],
      address: { zip: `${id}` },
    }));
    const clients = Array.from({ length: 14 }, () => closing(connect(url, { timeout: 100_000 })));
    expect(await Promise.all(clients.map((client) => client.call('api.keep', { rows })))).toEqual(
      Array(14).fill(60_000),
    );
    await expect(clients[0].call('api.keep', { rows: Array(5_000_000).fill({}) })).rejects.toMatchObject({
      code: -32009,
      message: expect.stringContaining('maxHeldBytes'),
    });
    expect((await clients[0].call('stats')).heldBytes).toBeLessThan(1_000_000);
  }, 120_000);
});

describe.each(['http', 'tcp'])('over %s', (scheme) => {
  const api = router({ big: ([length]) => 'x'.repeat(length), size: ([value]) => value.length });
  const start = async (limits) => closing(await serve(api, `${scheme}://127.0.0.1:0`, { limits }));
  const stall = (server) =>
    socketTo(server.url).on('connect', function () {
      this.write(`${scheme === 'http' ? post(1_000_000) : ''}{"params":"${'x'.repeat(900_000)}`);
    });

  it('a request that stalls is timed out, and reported', async () => {
    const server = await start({ maxStall: 300 });
    const socket = stall(server);
    const [[{ cause }]] = await Promise.all([once(server, 'dropped'), text(socket).catch(() => {})]);
    expect([cause.message, server.stats.heldBytes]).toEqual([expect.stringContaining('limits.maxStall (300)'), 0]);
  });

  it('stalled requests hold no more than the limit, and give way to one that moves', async () => {
    const server = await start({ maxHeldBytes: 3_000_000 });
    for (let count = 0; count < 3; count++) stall(server);
    await expect.poll(() => server.stats.heldBytes).toBeGreaterThan(1_400_000);
    const client = closing(connect(server.url));
    expect(await client.call('size', ['small'])).toBe(5);
    expect(server.stats.heldBytes).toBeLessThan(3_000_000);
    expect(await client.call('size', ['x'.repeat(1_000_000)])).toBe(1_000_000);
  });

  it('callers that leave large replies unread are dropped when their memory is needed', async () => {
    const server = await start({ maxHeldBytes: 20_000_000 });
    const body = '{"jsonrpc":"2.0","method":"big","params":[15000000],"id":1}\n';
    for (let count = 0; count < 6; count++)
      socketTo(server.url)
        .pause()
        .write(scheme === 'http' ? post(body.length) + body : body);
    const [{ cause }] = await once(server, 'dropped');
    expect(cause.message).toContain('unread');
    expect(await closing(connect(server.url)).call('size', ['small'])).toBe(5);
  });
});

it('small bodies that inflate to large ones wait for memory too', async () => {
  let most = 0;
  const size = async ([value]) => {
    most = Math.max(most, server.stats.heldBytes);
    return sleep(20, value.length);
  };
  const server = closing(await serve(router({ size }), 'http://127.0.0.1:0', { limits: { maxHeldBytes: 8_000_000 } }));
  const body = gzipSync(JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'size', params: ['x'.repeat(3_000_000)] }));
  const send = async () =>
    (await fetch(server.url, { method: 'POST', body, headers: { 'content-encoding': 'gzip' } })).json();
  expect(await Promise.all(Array.from({ length: 20 }, send))).toMatchObject(Array(20).fill({ result: 3_000_000 }));
  expect(most).toBeLessThan(16_000_000);
});
