import { RpcError, rateLimit, router } from 'trunkline';
import { replayDeadLetters } from 'trunkline/amqp';
import { beforeEach, describe, expect, it } from 'vitest';
import { deferred } from '../fixtures/service.ts';
import { brokerUrl, lacksBroker, uniqueExchange, uniqueQueue, withChannel } from '../support/broker.ts';
import { deadLettersOf, request, startClient, startServer, stateOf, stderr, stranger, takeFrom } from './harness.ts';

const noBroker = await lacksBroker();
const fail = () => Promise.reject(new Error('The database is down'));
const failing = router({ fail, ping: () => 'pong' });
const replay = (queue, options) => replayDeadLetters({ url: brokerUrl, queue, ...options });

let told = [];
beforeEach(() => {
  told = stderr();
});

describe.skipIf(noBroker)('a notification that fails', () => {
  it('is parked with its error, whether it threw, was unknown or was refused', async () => {
    const queue = uniqueQueue();
    const limiter = rateLimit({
      limit: 1,
      interval: 60_000,
      key: ({ method }) => (method === 'limited' ? '' : undefined),
    });
    const evaluator = router({ fail, limited() {}, no: () => Promise.reject(new RpcError(7, 'Not today')) });
    await startServer(queue, { evaluator, middleware: [limiter], prefetch: 1, onError() {} });
    const client = startClient(queue);
    for (const method of ['fail', 'no', 'absent', 'limited', 'limited'])
      await client.notify(method, [1], { messageId: method });
    await expect
      .poll(() => deadLettersOf(queue))
      .toMatchObject([
        {
          method: 'fail',
          error: 'The database is down',
          code: -32603,
          attempts: 1,
          messageId: 'fail',
          time: expect.any(Date),
        },
        { method: 'no', error: 'Not today', code: 7, body: JSON.stringify(request('no', [1])) },
        { method: 'absent', code: -32601 },
        { method: 'limited', code: -32009 },
      ]);
    await expect.poll(() => told).toEqual(Array(4).fill(expect.stringContaining(`parked it in "${queue}.dead"`)));
  });

  it('is parked if it cannot be read, is too large, or has headers too large to add to', async () => {
    const queue = uniqueQueue();
    await startServer(queue, { evaluator: failing, prefetch: 1, limits: { maxMessageBytes: 1000 } });
    const { send } = await stranger();
    send(queue, 'not JSON');
    send(queue, { method: 'ping' });
    send(queue, request('ping', ['x'.repeat(1000)]));
    send(queue, request('fail'), { headers: { small: 'kept', large: 'x'.repeat(65_450) } });
    await expect
      .poll(async () => (await deadLettersOf(queue)).map(({ code }) => code))
      .toEqual([-32700, -32600, -32600, -32603]);
  });

  it('runs again with back-off, holds nothing up meanwhile, and keeps its metadata', async () => {
    const [queue, runs] = [uniqueQueue(), []];
    const flaky = (_, { attempt, redelivered, meta }) => {
      runs.push({ attempt, redelivered, meta, at: performance.now() });
      return fail();
    };
    const evaluator = router({ flaky, count: () => runs.length });
    await startServer(queue, { evaluator, prefetch: 1, retry: { attempts: 4, delay: 200, maxDelay: 400 } });
    const client = startClient(queue);
    await client.notify('flaky', [], { meta: { who: 'ann' }, ttl: 100 });
    expect(await client.call('count')).toBe(1);
    await expect.poll(() => deadLettersOf(queue)).toMatchObject([{ method: 'flaky', attempts: 4 }]);
    expect(runs).toEqual(
      [1, 2, 3, 4].map((attempt) => ({
        attempt,
        redelivered: attempt > 1,
        meta: { who: 'ann' },
        at: expect.any(Number),
      })),
    );
    for (const [at, least] of [200, 400, 400].entries())
      expect(runs[at + 1].at - runs[at].at).toBeGreaterThan(least - 5);
  });

  it('waits for its retry in the broker, where another server finds it', async () => {
    const queue = uniqueQueue();
    const [failed, again] = [deferred(), deferred()];
    const retry = { attempts: 2, delay: 400 };
    const first = await startServer(queue, { evaluator: router({ job: () => failed.resolve() ?? fail() }), retry });
    await startClient(queue).notify('job');
    await failed.promise;
    await first.close();
    await startServer(queue, { evaluator: router({ job: (_, { attempt }) => again.resolve(attempt) }), retry });
    expect(await again.promise).toBe(2);
  });

  it('is retried without the rest of its batch, and as it was written', async () => {
    const [queue, ran] = [uniqueQueue(), []];
    const job = (params) => (ran.push(params.shift()) && ran.at(-1) === 'bad' ? fail() : undefined);
    await startServer(queue, { evaluator: router({ job }), retry: { attempts: 2, delay: 50 } });
    const bad = '{"jsonrpc":"2.0","method":"job","params":["bad",12345678901234567890]}';
    (await stranger()).send(queue, `[${JSON.stringify(request('job', ['good']))},${bad}]`);
    await expect.poll(() => deadLettersOf(queue)).toMatchObject([{ body: bad, attempts: 2 }]);
    expect(ran).toEqual(['good', 'bad', 'bad']);
  });

  it('goes back to the queue, uncounted, if it was refused only because its server is closing', async () => {
    const [queue, attempts] = [uniqueQueue(), []];
    const job = (_, { attempt }) => void attempts.push(attempt);
    const server = await startServer(queue, { evaluator: router({ job }) });
    const client = startClient(queue);
    const sent = Promise.all(Array.from({ length: 200 }, () => client.notify('job')));
    await expect.poll(() => attempts.length, { interval: 1 }).toBeGreaterThan(0);
    await Promise.all([server.close(), sent]);
    await startServer(queue, { evaluator: router({ job }) });
    await expect.poll(() => attempts).toEqual(Array(200).fill(1));
    expect(await deadLettersOf(queue)).toEqual([]);
  });

  it('is held, with a warning, for as long as there is nowhere to keep it', async () => {
    const queue = uniqueQueue();
    await withChannel((channel) => channel.assertQueue(queue));
    await startServer(queue, { evaluator: failing, declare: false, onError() {} });
    const client = startClient(queue);
    await client.notify('fail');
    await expect.poll(() => told).toEqual([expect.stringContaining(`"${queue}.dead" does not exist`)]);
    expect(await client.call('ping')).toBe('pong');
    await withChannel((channel) => channel.assertQueue(`${queue}.dead`));
    await expect.poll(() => deadLettersOf(queue)).toMatchObject([{ method: 'fail' }]);
  });

  it('is parked again after the dead letters were deleted', async () => {
    const queue = uniqueQueue();
    await startServer(queue, { evaluator: failing });
    for (const n of [1, 2]) {
      await startClient(queue).notify('fail', [n]);
      expect(JSON.parse((await takeFrom(`${queue}.dead`)).content).params).toEqual([n]);
      await withChannel((channel) => channel.deleteQueue(`${queue}.dead`));
    }
  });
});

describe.skipIf(noBroker).each(['classic', 'quorum'])('a dead-letter exchange on a %s queue', (type) => {
  const declare = (queue, more) =>
    withChannel((channel) =>
      channel.assertQueue(queue, { messageTtl: 600_000, ...more, arguments: { 'x-queue-type': type } }),
    );

  it('gets the message once, with its error, though the server was not told of it', async () => {
    const [queue, exchange, graveyard] = [uniqueQueue(), uniqueExchange(), uniqueQueue()];
    await declare(queue, { deadLetterExchange: exchange, deadLetterRoutingKey: "it's dead" });
    await withChannel(async (channel) => {
      await channel.assertExchange(exchange, 'direct');
      await channel.assertQueue(graveyard);
      await channel.bindQueue(graveyard, exchange, "it's dead");
    });
    const server = await startServer(queue, { evaluator: failing });
    await startClient(queue).notify('fail');
    await expect
      .poll(() => deadLettersOf(queue, { from: graveyard }))
      .toMatchObject([{ error: 'The database is down' }]);
    await server.close();
    expect([(await stateOf(graveyard)).messageCount, await deadLettersOf(queue)]).toEqual([1, []]);
  });

  it.each([
    ['does not exist', 'trunkline-test-absent'],
    ['routes it nowhere', 'amq.direct'],
    ['leads back to the queue', ''],
  ])('is passed over for the parking queue if it %s', async (_, deadLetterExchange) => {
    const queue = uniqueQueue();
    await declare(queue, { deadLetterExchange });
    const server = await startServer(queue, { evaluator: failing });
    await startClient(queue).notify('fail');
    await expect.poll(() => deadLettersOf(queue)).toHaveLength(1);
    await server.close();
    expect([await deadLettersOf(queue), await stateOf(queue)]).toMatchObject([
      [{ method: 'fail' }],
      { messageCount: 0 },
    ]);
  });
});

describe.skipIf(noBroker)('dead letters', () => {
  it('are replayed to their queue by method and limit, and start afresh', async () => {
    const [queue, runs] = [uniqueQueue(), []];
    let works = false;
    const job = ([n], { attempt, meta }) => (works ? runs.push([n, attempt, meta]) : fail());
    await startServer(queue, { evaluator: router({ job, fail }), prefetch: 1, retry: { attempts: 2, delay: 50 } });
    const client = startClient(queue, { meta: { who: 'ann' } });
    for (const [method, n] of [
      ['job', 1],
      ['fail', 2],
      ['job', 3],
      ['job', 4],
    ])
      await client.notify(method, [n]);
    await expect.poll(() => stateOf(`${queue}.dead`)).toMatchObject({ messageCount: 4 });
    works = true;
    expect(await replay(queue, { method: 'job', limit: 2 })).toBe(2);
    await expect.poll(() => runs).toEqual([1, 3].map((n) => [n, 1, { who: 'ann' }]));
    expect(await replay(queue)).toBe(2);
    await expect.poll(() => deadLettersOf(queue)).toMatchObject([{ method: 'fail', attempts: 2 }]);
    expect(runs).toHaveLength(3);
  });

  it('are replayed in order for as long as their queue has room, and the rest stay', async () => {
    const queue = uniqueQueue();
    const { channel, send } = await stranger();
    await channel.assertQueue(queue, { maxLength: 150, overflow: 'reject-publish' });
    await channel.assertQueue(`${queue}.dead`);
    for (let n = 0; n < 250; n++) send(`${queue}.dead`, request('job', [n]));
    await expect.poll(() => stateOf(`${queue}.dead`)).toMatchObject({ messageCount: 250 });
    await expect(replay(queue)).rejects.toThrow(/refused the message. Is it full/);
    const numbers = async (from) =>
      (await deadLettersOf('any', { from })).map(({ body }) => JSON.parse(body).params[0]);
    expect([...(await numbers(queue)), ...(await numbers(`${queue}.dead`))]).toEqual([...Array(250).keys()]);
  });

  it('stay where they are if their queue is gone', async () => {
    const queue = uniqueQueue();
    const server = await startServer(queue, { evaluator: failing });
    await startClient(queue).notify('fail');
    await expect.poll(() => deadLettersOf(queue)).toHaveLength(1);
    await server.close();
    await withChannel((channel) => channel.deleteQueue(queue));
    await expect(replay(queue)).rejects.toThrow(`the queue "${queue}" does not exist`);
    expect(await deadLettersOf(queue)).toHaveLength(1);
    await expect(deadLettersOf(uniqueQueue())).rejects.toThrow(/does not exist/);
  });

  it("include the broker's own, and leave out other queues' in a shared place", async () => {
    const [mine, other, from] = [uniqueQueue(), uniqueQueue(), uniqueQueue()];
    await withChannel(async (channel) => {
      await channel.assertQueue(from);
      for (const queue of [mine, other])
        await channel.assertQueue(queue, { deadLetterExchange: '', deadLetterRoutingKey: from });
    });
    for (const queue of [other, mine]) await startClient(queue).notify('late', [], { ttl: 0 });
    await expect.poll(() => stateOf(from)).toMatchObject({ messageCount: 2 });
    expect(await deadLettersOf(mine, { from })).toMatchObject([
      { error: "The broker's reason: expired", time: expect.any(Date) },
    ]);
    expect(await replay(mine, { from })).toBe(1);
    await expect.poll(() => stateOf(from)).toMatchObject({ messageCount: 1 });
  });

  it('of a quorum queue outlast more listings than a delivery limit allows', async () => {
    const queue = uniqueQueue();
    await startServer(queue, { evaluator: failing, queueOptions: { arguments: { 'x-queue-type': 'quorum' } } });
    await startClient(queue).notify('fail');
    for (let n = 0; n < 23; n++) await expect.poll(() => deadLettersOf(queue)).toHaveLength(1);
  });
});
