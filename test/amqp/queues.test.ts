import { router } from 'trunkline';
import { AmqpClient, AmqpServer } from 'trunkline/amqp';
import { describe, expect, it } from 'vitest';
import { deferred } from '../fixtures/service.ts';
import { brokerUrl, lacksBroker, queueUrl, uniqueQueue, withChannel } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { caught, eventsOf, startClient, startMortal, startServer, stateOf } from './harness.ts';

const noBroker = await lacksBroker();

describe('options', () => {
  it.each([
    [{ url: 'amqp://ann:hunter2@127.0.0.1' }, /^Cannot use "amqp:\/\/ann:\*\*\*@127.0.0.1": it names no queue/],
    [{ url: 'http://127.0.0.1', queue: 'q' }, /expected a URL with amqp: amqps:/],
    [{ queue: 'q' }, /url option is missing/],
    [{ url: ['amqp://127.0.0.1?queue=a', 'amqp://127.0.0.1?queue=b'] }, /different queues/],
    [{ url: 'amqp://127.0.0.1', queue: 'é'.repeat(121) }, /over 240 bytes/],
    [{ url: 'amqp://127.0.0.1', queue: 'q', tls: {} }, /needs amqps:/],
    [{ url: 'amqp://127.0.0.1?queue=q&exchnage=e' }, /Did you mean "exchange"/],
    [{ url: 'amqp://127.0.0.1?queue=q&heartbeat=soon' }, /heartbeat must be a whole number/],
    [{ url: 'amqp://127.0.0.1?queue=q&cacertfile=ca.pem' }, /cacertfile needs amqps:/],
    [{ url: 'amqp://127.0.0.1?queue=q&auth_mechanism=external' }, /needs amqps:/],
    [{ url: 'amqps://127.0.0.1?queue=q&auth_mechanism=gssapi' }, /auth_mechanism must be one of/],
    [{ url: 'amqps://127.0.0.1?queue=q&verify=false' }, /verify must be one of/],
    [{ url: 'amqps://127.0.0.1?queue=q&certfile=c.pem' }, /certfile and keyfile/],
  ])('refuses %j', (options, why) => {
    expect(() => new AmqpClient(options)).toThrow(why);
    expect(() => new AmqpServer(router({}), options)).toThrow(why);
  });

  it.each([
    { prefetch: 0 },
    { prefetch: 1.5 },
    { prefetch: 65_536 },
    { maxRedeliveries: 0 },
    { retry: 3 },
    { retry: { attempts: 0 } },
    { topics: ['a'] },
  ])('refuses %j', (bad) => {
    expect(() => new AmqpServer(router({}), { url: 'amqp://127.0.0.1?queue=q', ...bad })).toThrow(Object.keys(bad)[0]);
  });
});

describe.skipIf(noBroker)('a queue', () => {
  it('is durable by default, and may be named in the URL', async () => {
    const queue = uniqueQueue();
    const server = await startServer(undefined, { url: queueUrl(queue) });
    expect(await closing(new AmqpClient({ url: server.url })).call('add', [1, 2])).toBe(3);
    await expect(withChannel((channel) => channel.assertQueue(queue, { durable: false }))).rejects.toThrow(/durable/);
  });

  it('shares its calls among servers, each within its prefetch', async () => {
    const queue = uniqueQueue();
    const gate = deferred();
    const started = [];
    for (const name of ['a', 'b']) {
      const evaluator = router({ work: () => started.push(name) && gate.promise });
      await startServer(queue, { evaluator, prefetch: 2 });
    }
    const client = startClient(queue);
    const calls = Array.from({ length: 7 }, () => client.call('work'));
    await expect
      .poll(async () => [(await stateOf(queue)).messageCount, started.toSorted().join('')])
      .toEqual([3, 'aabb']);
    gate.resolve(1);
    expect(await Promise.all(calls)).toEqual(Array(7).fill(1));
  });

  it('fails a call, a notification and a stream at once if it does not exist, and works once it does', async () => {
    const queue = uniqueQueue();
    const math = startClient(queue, { timeout: 0 });
    for (const attempt of [
      () => math.call('add', [1, 1]),
      () => math.notify('add'),
      () => math.stream('count').next(),
    ]) {
      await expect(attempt()).rejects.toMatchObject({
        code: 'UNREACHABLE',
        sent: false,
        message: expect.stringContaining(`the queue "${queue}" does not exist`),
      });
    }
    await startServer(queue);
    expect(await math.call('add', [1, 1])).toBe(2);
  });

  it('keeps calls and notifications for a server that starts later, but not a call that timed out', async () => {
    const queue = uniqueQueue();
    await withChannel((channel) => channel.assertQueue(queue));
    const math = startClient(queue);
    await math.notify('note', ['kept']);
    await expect(math.call('note', ['late'], { timeout: 100 })).rejects.toMatchObject({ code: 'TIMEOUT', sent: true });
    const events = math.call('events');
    await startServer(queue);
    expect(await events).toEqual(['kept']);
  });

  it('fails a notification or a call at once that it refuses for being full', async () => {
    const queue = uniqueQueue();
    await withChannel((channel) => channel.assertQueue(queue, { maxLength: 1, overflow: 'reject-publish' }));
    const math = startClient(queue);
    await math.notify('note', [1]);
    for (const kind of ['notify', 'call']) {
      await expect(math[kind]('note', [2], { timeout: 0 })).rejects.toMatchObject({
        code: 'UNREACHABLE',
        message: expect.stringContaining('full'),
      });
    }
  });

  it('gives a clear error to a server whose options clash with it', async () => {
    const queue = uniqueQueue();
    await withChannel((channel) => channel.assertQueue(queue, { maxLength: 5 }));
    await expect(startServer(queue, { queueOptions: {} })).rejects.toThrow(
      /^Cannot serve .*refused the queue options.*x-max-length/,
    );
    await expect(stateOf(`${queue}.suspects`)).rejects.toThrow(/NOT.FOUND/);
  });

  it('is used as it is by a server that gives no options', async () => {
    const queue = uniqueQueue();
    await withChannel((channel) =>
      channel.assertQueue(queue, { arguments: { 'x-queue-type': 'quorum', 'x-max-length': 5 } }),
    );
    await startServer(queue);
    expect(await startClient(queue).call('add', [1, 1])).toBe(2);
  });

  it('is not made under declare: false', async () => {
    const queue = uniqueQueue();
    await expect(startServer(queue, { declare: false })).rejects.toThrow(/^Cannot serve .*no queue/);
    await expect(stateOf(queue)).rejects.toThrow(/NOT.FOUND/);
  });

  it('hands out higher priorities first, drops what outlived its ttl, and shows a handler the messageId', async () => {
    const [queue, ran] = [uniqueQueue(), []];
    await withChannel((channel) => channel.assertQueue(queue, { maxPriority: 5 }));
    const client = startClient(queue);
    await client.notify('run', [], { messageId: 'expired', ttl: 0 });
    await client.notify('run', [], { messageId: 'low', priority: 1, ttl: 60_000 });
    const call = client.call('run', [], { messageId: 'call', priority: 3 });
    await client.notify('run', [], { messageId: 'high', priority: 5 });
    await startServer(queue, { evaluator: router({ run: (_, { meta }) => ran.push(meta['message-id']) }) });
    await call;
    await expect.poll(() => ran).toEqual(['high', 'call', 'low']);
  });

  it.each([{ priority: 256 }, { priority: 1.5 }, { ttl: -1 }, { messageId: 'é'.repeat(128) }, { messageId: 7 }])(
    'is not sent %j, which fails alone',
    async (bad) => {
      const queue = uniqueQueue();
      await startServer(queue);
      const math = startClient(queue);
      const [refused, sum] = await Promise.all([caught(math.notify('add', [], bad)), math.call('add', [1, 1])]);
      expect([refused.message, sum]).toEqual([expect.stringContaining(`${Object.keys(bad)[0]} must be`), 2]);
    },
  );

  it('takes a burst of large calls, and metadata up to what AMQP can carry', async () => {
    const queue = uniqueQueue();
    await startServer(queue);
    const math = startClient(queue);
    await math.connect();
    const texts = Array.from({ length: 1000 }, (_, n) => `${n}`.padEnd(5000));
    expect(await Promise.all(texts.map((text) => math.call('echo', [text])))).toEqual(texts);
    await expect(math.call('context', [], { meta: { big: 'x'.repeat(70_000) } })).rejects.toThrow(
      /Cannot send meta "big"/,
    );
    expect((await math.call('context', [], { meta: { big: 'x'.repeat(64_000) } })).meta.big).toHaveLength(64_000);
  });
});

describe.skipIf(noBroker).each(['classic', 'quorum'])('closing a server on a %s queue', (type) => {
  const queueOptions = { arguments: { 'x-queue-type': type } };

  it('finishes the running call, and leaves new ones to the next server', async () => {
    const queue = uniqueQueue();
    const gate = deferred();
    const started = deferred();
    const work = () => {
      started.resolve();
      return gate.promise;
    };
    const server = await startServer(queue, { queueOptions, evaluator: router({ work }) });
    const seen = eventsOf(server);
    const math = startClient(queue);
    const running = math.call('work');
    await started.promise;
    const later = Array.from({ length: 50 }, (_, n) => math.call('add', [n, 0]));
    const closed = Promise.all([server.close(), server.close()]);
    await startServer(queue, { queueOptions });
    expect(await Promise.all(later)).toEqual(later.map((_, n) => n));
    gate.resolve('done');
    await closed;
    expect([await running, seen]).toEqual(['done', ['disconnected']]);
  });

  it('hands back the calls that were waiting for their turn in it', async () => {
    const [queue, gate] = [uniqueQueue(), deferred()];
    const evaluator = router({ work: () => gate.promise });
    const server = await startServer(queue, { queueOptions, evaluator, limits: { maxConcurrent: 1 } });
    const client = startClient(queue);
    const seen = eventsOf(client);
    const [running, ...waiting] = [1, 2, 3].map(() => client.call('work'));
    await client.notify('work');
    await expect.poll(() => stateOf(queue)).toMatchObject({ messageCount: 0 });
    const closed = server.close();
    await startServer(queue, { queueOptions, evaluator: router({ work: () => 'second' }) });
    expect(await Promise.all(waiting)).toEqual(['second', 'second']);
    gate.resolve('first');
    await closed;
    expect([await running, seen]).toEqual(['first', ['connected']]);
  });

  it('hands back only the call that outlasts the grace period', async () => {
    const queue = uniqueQueue();
    const aborted = deferred();
    const work = ([slow], { signal }) =>
      slow ? new Promise(() => signal.addEventListener('abort', aborted.resolve)) : 'first';
    const server = await startServer(queue, { queueOptions, evaluator: router({ work }) });
    const math = startClient(queue);
    const [before, slow, ...after] = [false, true, false, false].map((isSlow) => math.call('work', [isSlow]));
    await Promise.all([before, ...after]);
    await Promise.all([server.close({ grace: 20 }), aborted.promise]);
    const again = [];
    await startServer(queue, {
      queueOptions,
      evaluator: router({ work: (params, { redelivered }) => again.push([...params, redelivered]) }),
    });
    await slow;
    expect(again).toEqual([[true, true]]);
  });
});

describe.skipIf(noBroker)('closing', () => {
  it('leaves nothing that keeps the process alive', async () => {
    const { exited } = await startMortal('tidy', { queue: uniqueQueue() });
    expect(await exited).toEqual([0, null]);
  });

  it('stops a server that is still connecting', async () => {
    const server = new AmqpServer(router({}), { url: brokerUrl, queue: uniqueQueue() });
    const listening = caught(server.listen());
    await server.close();
    expect(await listening).toBeInstanceOf(Error);
    await expect(server.listen()).rejects.toThrow(/the server was closed/);
  });
});
