import { once } from 'node:events';
import { router } from 'trunkline';
import { AmqpServer, replayDeadLetters } from 'trunkline/amqp';
import { describe, expect, it } from 'vitest';
import { deferred } from '../fixtures/service.ts';
import { brokerUrl, lacksBroker, uniqueQueue, withChannel } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { startProxy } from '../support/proxy.ts';
import {
  caught,
  deadLettersOf,
  request,
  startClient,
  startMortal,
  startServer,
  stateOf,
  stderr,
  stranger,
} from './harness.ts';

const noBroker = await lacksBroker();

describe.skipIf(noBroker).each(['classic', 'quorum'])('a server that dies on a %s queue', (type) => {
  const declared = { arguments: { 'x-queue-type': type } };

  it.each([3, Infinity])('leaves its call to another, which sees a redelivery (maxRedeliveries: %d)', async (most) => {
    const queue = uniqueQueue();
    const mortal = await startMortal('server', { queue, queueOptions: declared });
    const client = startClient(queue);
    const held = client.call('hold', [], { meta: { who: 'ann' } });
    await client.call('pid');
    const evaluator = router({ hold: (_, { redelivered, meta }) => ({ redelivered, meta }) });
    await startServer(queue, { evaluator, queueOptions: declared, maxRedeliveries: most });
    await mortal.kill();
    expect(await held).toEqual({ redelivered: true, meta: { who: 'ann' } });
    expect(await client.call('hold')).toEqual({ redelivered: false, meta: {} });
  });

  it('is not killed for ever by one request, and those beside it are answered', { timeout: 120_000 }, async () => {
    const [queue, dead] = [uniqueQueue(), uniqueQueue()];
    const queueOptions = { ...declared, deadLetterExchange: '', deadLetterRoutingKey: dead };
    await withChannel((channel) => Promise.all([channel.assertQueue(queue, queueOptions), channel.assertQueue(dead)]));
    const client = startClient(queue, { timeout: 0 });
    const calls = Array.from({ length: 21 }, (_, n) =>
      caught(n === 10 ? client.call('poison') : client.call('delay', [20, n])),
    );
    await expect.poll(() => stateOf(queue)).toMatchObject({ messageCount: 21 });
    const settled = Promise.all(calls);
    let deaths = 0;
    while (deaths < 8) {
      const { exited } = await startMortal('server', { queue, queueOptions });
      if (await Promise.race([settled, exited.then(() => false)])) break;
      deaths++;
    }
    expect(deaths).toBe(4);
    const refusal = expect.objectContaining({ code: -32603, message: expect.stringContaining('maxRedeliveries') });
    expect(await settled).toEqual(calls.map((_, n) => (n === 10 ? refusal : n)));
    await expect.poll(() => stateOf(dead)).toMatchObject({ messageCount: 1 });
    expect(JSON.parse((await withChannel((channel) => channel.get(dead))).content).method).toBe('poison');
  });
});

/**
 * A server whose `poison` cuts its links, which to the broker is a crash. `slow` never ends if that happens meanwhile.
 * `log` has each call that began, and each that ended.
 */
async function fragile(queue, options) {
  const proxy = closing(await startProxy(brokerUrl));
  const log = [];
  /** Odd from a cut until the server connects again. */
  let life = 0;
  const poison = ([name = 'poison'] = []) => {
    log.push(name);
    life |= 1;
    proxy.cut();
    return new Promise(() => {});
  };
  const slow = async ([name]) => {
    const began = life;
    log.push(`began ${name}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
    if (life === began && life % 2 === 0) log.push(`ended ${name}`);
    else await new Promise(() => {});
  };
  const evaluator = router({ poison, slow, note: ([name]) => void log.push(name) });
  const server = closing(new AmqpServer(evaluator, { url: proxy.url, queue, ...options }));
  await server.on('reconnecting', () => (life += life % 2)).listen();
  return log;
}

/** Declares a queue, and fills it with notifications of `[method, name]`. */
async function filled(queueOptions, ...notifications) {
  const queue = uniqueQueue();
  await withChannel((channel) => channel.assertQueue(queue, queueOptions));
  const client = startClient(queue);
  for (const [method, name] of notifications) await client.notify(method, [name]);
  return queue;
}

describe.skipIf(noBroker)('a poison message', () => {
  it('keeps its place before a single active consumer, and so do the others', async () => {
    stderr();
    const single = { arguments: { 'x-single-active-consumer': true } };
    const queue = await filled(single, ['poison', 'a'], ['note', 'b'], ['note', 'c']);
    const log = await fragile(queue, { prefetch: 1, maxRedeliveries: 2 });
    await expect.poll(() => log).toEqual(['a', 'a', 'a', 'b', 'c']);
  });

  it('is given up though its queue is full', async () => {
    stderr();
    const queue = await filled({ maxLength: 2, overflow: 'reject-publish' }, ['poison', 'a'], ['note', 'b']);
    const log = await fragile(queue, { prefetch: 1, maxRedeliveries: 1 });
    await expect.poll(() => log).toEqual(['a', 'a', 'b']);
    await expect
      .poll(() => deadLettersOf(queue))
      .toMatchObject([{ error: expect.stringContaining('maxRedeliveries') }]);
  });

  it('takes no neighbour with it, even past the delivery limit of a quorum queue', async () => {
    stderr();
    const limited = { arguments: { 'x-queue-type': 'quorum', 'x-delivery-limit': 4 } };
    const queue = await filled(
      limited,
      ['slow', 'a'],
      ['poison', 'x'],
      ['poison', 'y'],
      ['poison', 'z'],
      ['slow', 'b'],
    );
    const log = await fragile(queue, { maxRedeliveries: 2 });
    await expect.poll(() => stateOf(`${queue}.dead`), { timeout: 60_000 }).toMatchObject({ messageCount: 3 });
    await expect.poll(() => log.filter((line) => line.startsWith('ended')).sort()).toEqual(['ended a', 'ended b']);
    expect((await deadLettersOf(queue)).map(({ method }) => method)).toEqual(Array(3).fill('poison'));
  }, 90_000);

  it('starts its count afresh when it is replayed', async () => {
    stderr();
    const queue = await filled({}, ['poison', 'a']);
    const log = await fragile(queue, { maxRedeliveries: 1 });
    await expect.poll(() => stateOf(`${queue}.dead`)).toMatchObject({ messageCount: 1 });
    await expect.poll(() => replayDeadLetters({ url: brokerUrl, queue })).toBe(1);
    await expect.poll(() => stateOf(`${queue}.dead`)).toMatchObject({ messageCount: 1 });
    expect(log).toEqual(Array(4).fill('a'));
  });
});

describe.skipIf(noBroker)('redelivered messages', () => {
  it('run side by side and in order the first time, however alike, and leave no marks', async () => {
    const [queue, gate, began] = [uniqueQueue(), deferred(), []];
    const { channel, send } = await stranger();
    await channel.assertQueue(queue);
    const names = [...Array(50).keys()].map((n) => (n % 2 ? n : 'twin'));
    for (const name of names) send(queue, request('work', [name]));
    await withChannel(async (taker) => {
      for (let taken = 0; taken < names.length; ) if (await taker.get(queue)) taken++;
    });
    const work = ([name], { redelivered }) => began.push(redelivered && name) && gate.promise;
    const server = await startServer(queue, { evaluator: router({ work }) });
    await expect.poll(() => began).toEqual(names);
    gate.resolve();
    await server.close();
    for (const name of [queue, `${queue}.crashes`]) expect(await stateOf(name)).toMatchObject({ messageCount: 0 });
  });

  it("are read from release 0.1's suspects, within the prefetch, and its dead letters count afresh", async () => {
    const [queue, gone] = [
      uniqueQueue(),
      { 'x-redeliveries': 9, 'x-death': [{ queue: 'old.suspects', reason: 'rejected' }] },
    ];
    const { channel, send } = await stranger();
    for (const name of [queue, `${queue}.suspects`]) await channel.assertQueue(name);
    send(`${queue}.suspects`, request('slow', ['suspect']), { headers: { 'x-redeliveries': 3 } });
    send(queue, request('slow', ['shovelled']), { headers: gone });
    await channel.checkQueue(queue);
    const log = await fragile(queue, { prefetch: 1 });
    await expect.poll(() => log).toEqual(['began suspect', 'ended suspect', 'began shovelled', 'ended shovelled']);
  });

  it("include a call that the client's retry sent again", async () => {
    const [queue, proxy, flags] = [uniqueQueue(), closing(await startProxy(brokerUrl)), []];
    const client = startClient(queue, { url: proxy.url, retry: { attempts: 2 } });
    const order = async (_, { redelivered, meta }) => {
      if (flags.push(redelivered) === 1) await Promise.all([once(client, 'disconnected'), proxy.cut()]);
      return meta;
    };
    await startServer(queue, { evaluator: router({ order }) });
    expect([await client.call('order', [], { idempotent: true }), flags]).toEqual([{}, [false, true]]);
  });
});
