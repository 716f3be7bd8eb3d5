import { once } from 'node:events';
import { AccessLogHandler, Client, connect, router, serve } from 'trunkline';
import { tcpTransport } from 'trunkline/tcp';
import { describe, expect, it } from 'vitest';
import { deferred } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';
import { fakeTcp, resultFor } from '../support/fake-servers.ts';
import { all } from '../support/items.ts';

const burn = (ms) => {
  for (const end = performance.now() + ms; performance.now() < end; );
};
async function start(scheme, methods, options) {
  const server = closing(await serve(router(methods), `${scheme}://127.0.0.1:0`, options));
  return { server, client: (settings) => closing(connect(server.url, settings)) };
}

it.each([
  ['at once', (work) => work],
  ['after an await', (work) => (params) => Promise.resolve().then(() => work(params))],
])('a finished reply leaves before the rest of a burst has run, for handlers that compute %s', async (_, shape) => {
  let started = 0;
  const { client } = await start('tcp', { work: shape(() => burn(3) ?? ++started) });
  const caller = client();
  await caller.connect();
  const calls = Array.from({ length: 60 }, () => caller.call('work'));
  await calls[0];
  expect(started).toBeLessThan(30);
  expect(await Promise.all(calls)).toEqual(calls.map((_, at) => at + 1));
});

it('connections take turns, and each keeps its order', async () => {
  const order = [];
  const gate = deferred();
  const methods = { work: async ([name]) => order.push(name) && gate.promise };
  const { server, client } = await start('tcp', methods, { limits: { maxConcurrent: 1 } });
  const [flood, other] = [client(), client()];
  const calls = [1, 2, 3, 4].map((n) => flood.call('work', [`a${n}`]));
  await expect.poll(() => server.stats.waiting).toBe(3);
  calls.push(...[1, 2].map((n) => other.call('work', [`b${n}`])));
  await expect.poll(() => server.stats).toMatchObject({ running: 1, waiting: 5 });
  expect(server.stats.heldBytes).toBeGreaterThan(6000);
  gate.resolve();
  await Promise.all(calls);
  expect(order).toEqual(['a1', 'a2', 'b1', 'a3', 'b2', 'a4']);
  expect(server.stats).toEqual({ running: 0, waiting: 0, streams: 0, heldBytes: 0, refused: 0, dropped: 0 });
});

it('a cancelled handler keeps its place until it ends', async () => {
  const gate = deferred();
  const { server, client } = await start(
    'tcp',
    { slow: () => gate.promise, ping: () => 1 },
    { limits: { maxConcurrent: 1 } },
  );
  const caller = client();
  await expect(caller.call('slow', [], { timeout: 200 })).rejects.toMatchObject({ code: 'TIMEOUT' });
  const ping = caller.call('ping');
  await expect.poll(() => server.stats).toMatchObject({ running: 1, waiting: 1 });
  gate.resolve();
  expect(await ping).toBe(1);
});

describe.each(['tcp', 'http', 'ws'])('over %s', (scheme) => {
  it('a refusal is logged with its reason, and the call goes to another server without retry', async () => {
    const log = [];
    const accessLog = new AccessLogHandler((_, entry) => log.push(entry.error?.message));
    const hang = () => new Promise(() => {});
    const busy = await start(
      scheme,
      { hang, who: () => 'busy' },
      { accessLog, limits: { maxConcurrent: 1, maxWait: 30 } },
    );
    const free = await start(scheme, { who: () => 'free' });
    await busy.client().notify('hang');
    await expect.poll(() => busy.server.stats.running).toBe(1);
    const client = closing(connect([busy.server.url, free.server.url]));
    await expect.poll(async () => `${await client.call('who')} ${busy.server.stats.refused > 0}`).toBe('free true');
    expect(log).toContain("The server is busy: the call's wait exceeds limits.maxWait (30)");
  });

  it('a connection past maxConnections is refused, and gets in once another has left', async () => {
    const { server, client } = await start(scheme, { ping: () => 1 }, { limits: { maxConnections: 1 } });
    const [first, second] = [client(), client()];
    await first.call('ping');
    await expect(second.call('ping')).rejects.toMatchObject({
      code: -32009,
      ran: false,
      message: expect.stringContaining('maxConnections'),
    });
    await Promise.all([once(server, 'disconnected'), first.close()]);
    await expect.poll(() => second.call('ping').catch(() => 0)).toBe(1);
  });

  it("a caller that was held up past its time-out gets TIMEOUT, and not the server's word that the deadline passed", async () => {
    const wait = (_, { signal }) => {
      setImmediate(burn, 700);
      return once(signal, 'abort');
    };
    const caller = (await start(scheme, { wait })).client({ deadlines: true });
    await caller.connect();
    await expect(caller.call('wait', [], { timeout: 500 })).rejects.toMatchObject({ code: 'TIMEOUT', sent: true });
  });

  it('a nested call that is given the signal gets no more time than is left', async () => {
    const back = (await start(scheme, { left: (_, { deadline }) => deadline - Date.now() })).client({
      deadlines: true,
    });
    const front = await start(scheme, { ask: (_, { signal }) => back.call('left', [], { signal }) });
    expect(await front.client({ deadlines: true }).call('ask', [], { timeout: 5000 })).toBeLessThanOrEqual(5010);
  });
});

it("a call's signal aborts at its deadline, though its caller never cancels", async () => {
  const { server } = await start('http', { wait: (_, { signal }) => once(signal, 'abort') });
  const body = '{"jsonrpc":"2.0","method":"wait","id":1}';
  const reply = await fetch(server.url, { method: 'POST', headers: { 'trunkline-timeout': '50' }, body });
  expect((await reply.json()).error).toEqual({ code: -32800, message: 'Request cancelled: its deadline passed' });
});

it('a client begins to send deadlines once its server has shown that it is busy, and never to a stranger', async () => {
  const gate = deferred();
  const methods = { slow: () => gate.promise, timed: (_, { deadline }) => deadline !== undefined };
  const { server, client } = await start('tcp', methods, { limits: { maxConcurrent: 1 } });
  const caller = client();
  expect(await caller.call('timed')).toBe(false);
  const slow = caller.call('slow');
  await caller.call('timed', [], { timeout: 100 }).catch(() => {});
  await expect.poll(() => server.stats.waiting).toBe(0);
  gate.resolve();
  await slow;
  await expect.poll(() => caller.call('timed')).toBe(true);

  const stranger = closing(
    connect(
      await fakeTcp((message, send) => message.method === 'keys' && send(resultFor(message, Object.keys(message)))),
    ),
  );
  await stranger.call('slow', [], { timeout: 50 }).catch(() => {});
  expect(await stranger.call('keys')).toEqual(['jsonrpc', 'method', 'id']);
});

describe('a gateway', () => {
  it('serves others while one caller has a whole link of streams open', async () => {
    const limits = { maxInFlight: 8 };
    const back = await start(
      'tcp',
      {
        ping: () => 1,
        async *feed() {
          for (;;) yield 1;
        },
      },
      { limits },
    );
    const gateway = closing(await serve(back.client({ limits }), 'tcp://127.0.0.1:0', { limits }));
    const hog = closing(connect(gateway.url, { limits }));
    await Promise.all(Array.from({ length: 7 }, () => hog.stream('feed', [], { window: 1 }).next()));
    expect(await closing(connect(gateway.url)).call('ping')).toBe(1);
  });

  it('lets its callers take turns at a server that runs one call at a time', async () => {
    const order = [];
    const gate = deferred();
    const back = await start('tcp', { work: async ([name]) => order.push(name) && gate.promise });
    const narrow = closing(new Client({ ...tcpTransport(back.server.url), concurrency: 1 }));
    const gateway = closing(await serve(narrow, 'tcp://127.0.0.1:0'));
    const [flood, other] = [0, 1].map(() => closing(connect(gateway.url)));
    const calls = [1, 2, 3, 4, 5, 6].map((n) => flood.call('work', [`a${n}`]));
    await expect.poll(() => gateway.stats.running).toBe(6);
    calls.push(other.call('work', ['b']));
    await expect.poll(() => gateway.stats.running).toBe(7);
    gate.resolve();
    await Promise.all(calls);
    expect(order.indexOf('b')).toBeLessThan(4);
    expect(order.filter((name) => name !== 'b')).toEqual(['a1', 'a2', 'a3', 'a4', 'a5', 'a6']);
  });
});

it.each([
  ['its place', {}, 24],
  ['memory', { maxHeldBytes: 8e6 }, 12],
])('an upload is read on behind large calls that wait for %s', async (_, limits, count) => {
  const [reading, queued] = [deferred(), deferred()];
  const size = async (_, { upload }) => {
    let items = 0;
    for await (const _ of upload) reading.resolve(++items);
    return items;
  };
  const { client } = await start('tcp', { size, put: () => 1 }, { limits: { maxConcurrent: 1, ...limits } });
  const caller = client();
  async function* upload() {
    yield 0;
    await queued.promise;
    for (let n = 0; n < 40; n++) yield new Uint8Array(100_000);
  }
  const uploaded = caller.call('size', [], { upload: upload() });
  await reading.promise;
  const calls = Array.from({ length: count }, () => caller.call('put', ['x'.repeat(1e6)]).catch((error) => error.ran));
  queued.resolve();
  expect(await uploaded).toBe(41);
  expect((await Promise.all(calls)).filter((outcome) => outcome !== 1 && outcome !== false)).toEqual([]);
});

it('a subscription that waits for its turn when the server closes is not started', async () => {
  const third = deferred();
  let started = 0;
  async function* watch(_, { signal }) {
    burn(2);
    if (++started === 3) third.resolve();
    yield await once(signal, 'abort');
  }
  const { server, client } = await start('tcp', { watch });
  const caller = client();
  await caller.connect();
  for (let count = 0; count < 40; count++)
    caller
      .subscribe('watch')
      .next()
      .catch(() => {});
  await third.promise;
  await server.close({ grace: Infinity });
  expect(started).toBeLessThan(40);
});

describe.each(['tcp', 'http'])('an upload over %s', (scheme) => {
  const count = async (_, { upload }) => (await all(upload)).length;

  it('is not begun while it waits for a place, however long, and so can move to another server', async () => {
    const limits = { maxConcurrent: 1, maxWait: 900 };
    const busy = await start(scheme, { count, hang: () => new Promise(() => {}) }, { limits });
    const free = await start(scheme, { count });
    await busy.client().notify('hang');
    await expect.poll(() => busy.server.stats.running).toBe(1);
    const client = closing(connect([busy.server.url, free.server.url]));
    while (busy.server.stats.refused === 0) expect(await client.call('count', [], { upload: [1, 2] })).toBe(2);
  });

  it('is timed out when its source stalls', async () => {
    const { client } = await start(scheme, { count }, { limits: { maxStall: 200 } });
    await expect(client().call('count', [], { upload: new ReadableStream() })).rejects.toThrow('limits.maxStall (200)');
  });
});
