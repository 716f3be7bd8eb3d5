import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, RpcError, router, serve, watchStream } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import { describe, expect, it } from 'vitest';
import api from '../fixtures/load-service.ts';
import { brokerUrl, lacksBroker, queueUrl, uniqueQueue } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { deadAddress } from '../support/fake-servers.ts';
import { all } from '../support/items.ts';
import { startProxy } from '../support/proxy.ts';

const upTo = (last) => Array.from({ length: last }, (_, at) => at + 1);

/** Reads numbers, and does each of `events` after five more. */
async function readThrough(client, events, options) {
  const seen = [];
  const states = [];
  await client.connect();
  for await (const n of client.subscribe('numbers', [2], {
    ...options,
    window: 4,
    onState: (state) => states.push(state),
  })) {
    seen.push(n);
    // Items that had arrived before an event are read after it.
    if (n % 5 !== 0 || states.filter((state) => state === 'open').length <= (events.done ?? 0)) continue;
    const event = events[events.done ?? 0];
    if (!event) break;
    events.done = (events.done ?? 0) + 1;
    await event();
  }
  expect(seen).toEqual(upTo(seen.length));
  return states;
}

describe.each(['tcp', 'ws', 'http'])('over %s', (scheme) => {
  const start = async (url = `${scheme}://127.0.0.1:0`, service = api) => closing(await serve(service, url));

  it('crosses a cut link, a silent one and a restart with no gap and no repeat', async () => {
    const server = await start();
    const proxy = closing(await startProxy(server.url));
    const restart = () => server.close({ grace: 60_000 }).then(() => start(server.url));
    const states = await readThrough(closing(connect(proxy.url)), [proxy.cut, proxy.silence, restart], {
      timeout: 600,
    });
    expect(states.slice(0, 3)).toEqual(['open', 'reconnecting', 'open']);
    expect(states.at(-1)).toBe('closed');
  });

  it('fails over to another server, and through a gateway whose server restarts', async () => {
    const [one, two] = [await start(), await start()];
    const gateway = await start(undefined, closing(connect([one.url, two.url])));
    const closeHolder = () => [one, two].find((server) => server.stats.streams > 0).close({ grace: 60_000 });
    const restartBoth = () =>
      Promise.all([one.close(), two.close()])
        .then(() => sleep(300))
        .then(() => start(one.url));
    expect(await readThrough(closing(connect(gateway.url)), [closeHolder, restartBoth])).toContain('reconnecting');
  });

  it('renews a token that expires while it is open, and stops on one that is refused', async () => {
    const expiring = router({
      async *feed(_, { meta }) {
        if (meta.authorization !== 'Bearer bad') yield meta.authorization;
        throw new RpcError(-32001, 'Expired');
      },
    });
    const tokens = ['one', 'two', 'bad', 'bad'];
    const feed = closing(connect((await start(undefined, expiring)).url, { token: () => tokens.shift() })).subscribe(
      'feed',
    );
    expect([(await feed.next()).value, (await feed.next()).value]).toEqual(['Bearer one', 'Bearer two']);
    await expect(feed.next()).rejects.toMatchObject({ code: -32001 });
  });
});

it.skipIf(await lacksBroker())('over RabbitMQ, crosses a cut link and the closing of its server', async () => {
  const queue = uniqueQueue();
  const server = closing(await serve(api, queueUrl(queue)));
  const proxy = closing(await startProxy(brokerUrl));
  const replace = () => server.close({ grace: 60_000 }).then(() => serve(api, queueUrl(queue)).then(closing));
  expect(await readThrough(closing(connect(queueUrl(queue, proxy.url))), [proxy.cut, replace])).toContain(
    'reconnecting',
  );
});

it.each([
  ['its reader leaves', (feed) => feed.return(), { done: true }],
  ['its signal aborts', (_, controller) => controller.abort('enough'), 'enough'],
  ['its client closes', (_, __, client) => client.close(), { code: 'CLOSED' }],
])('waits for a server that is down until %s', async (_, stop, ending) => {
  const client = closing(connect(`tcp://${await deadAddress()}`));
  const controller = new AbortController();
  const causes = [];
  const feed = client.subscribe('numbers', [1], {
    signal: controller.signal,
    onState: (_, cause) => causes.push(cause?.code),
  });
  const read = feed.next().catch((error) => error);
  await expect.poll(() => causes.length).toBeGreaterThan(1);
  expect([feed.state, causes[0]]).toEqual(['reconnecting', 'UNREACHABLE']);
  await stop(feed, controller, client);
  expect([await read, feed.state]).toMatchObject([ending, 'closed']);
});

it('middleware sees each way that a stream ends, on a server and on a client', async () => {
  const ends = { server: [], client: [] };
  const watching = (side) => [
    async (call, next) =>
      watchStream(await next(call), ({ outcome, error }) => ends[side].push(error?.code ?? outcome)),
  ];
  const service = router({
    plain: () => 1,
    async *feed([how], { signal }) {
      yield 1;
      if (how === 'fail') throw new RpcError(7, 'Broke');
      if (how === 'wait') await once(signal, 'abort');
    },
  });
  const client = new MemoryClient(service, {
    middleware: watching('client'),
    server: { middleware: watching('server') },
  });
  await client.call('plain');
  await all(client.stream('feed', ['end']));
  await all(client.stream('feed', ['fail'])).catch(() => {});
  for await (const _ of client.stream('feed', ['wait'])) break;
  const expected = ['finished', 'finished', 7, 'stopped'];
  await expect.poll(() => ends).toEqual({ server: expected, client: expected });
});

it('a return value that cannot be sent is reported, and the stream is whole without it', async () => {
  const errors = [];
  const service = router({
    async *job() {
      yield 1;
      return 2n;
    },
  });
  expect(
    await all(new MemoryClient(service, { server: { onError: (error) => errors.push(error.name) } }).stream('job')),
  ).toEqual([1]);
  expect(errors).toEqual(['TypeError']);
});
