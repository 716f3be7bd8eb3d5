import { connect, router, serve } from 'trunkline';
import { AmqpServer } from 'trunkline/amqp';
import { describe, expect, it } from 'vitest';
import { brokerUrl, lacksBroker, uniqueExchange, uniqueQueue, withChannel } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { deadLettersOf, startClient, startServer, stateOf, stderr, takeFrom } from './harness.ts';

/** Serves `names` from a queue of its own, and resolves with the calls that it hears. */
async function listener(exchange, names, { queue = uniqueQueue(), ...options } = {}) {
  const heard = [];
  const methods = Object.fromEntries(names.map((name) => [name, ({ id }) => heard.push(`${name} ${id}`)]));
  closing(await serve(router(methods), `${brokerUrl}?queue=${queue}&exchange=${exchange}`, options));
  return heard;
}

it('asks for topics if a service has no method names to bind', () => {
  const url = 'amqp://127.0.0.1?queue=q&exchange=e';
  expect(() => new AmqpServer({ evaluate() {} }, { url })).toThrow(/List them in the topics option/);
  expect(() => new AmqpServer(router({}), { url, topics: 'order.*' })).toThrow(/topics must be a list/);
  expect(() => new AmqpServer(router({}), { url: 'amqp://127.0.0.1?exchange=e' })).toThrow(/names no queue/);
});

describe.skipIf(await lacksBroker())('an event', () => {
  it.each([false, true])(
    'reaches one server of each service that has its method (autoBatch: %s)',
    async (autoBatch) => {
      const [exchange, queue] = [uniqueExchange(), uniqueQueue()];
      const billing = [
        await listener(exchange, ['order.created'], { queue }),
        await listener(exchange, ['order.created'], { queue }),
      ];
      const mailer = await listener(exchange, ['order.created', 'order.paid']);
      const events = closing(connect(`${brokerUrl}?exchange=${exchange}`, { autoBatch }));
      await Promise.all(
        ['order.created', 'order.paid', 'nobody.hears', 'order.created'].map((name, id) => events.notify(name, { id })),
      );
      await expect.poll(() => mailer).toEqual(['order.created 0', 'order.paid 1', 'order.created 3']);
      await expect.poll(() => billing.flat().sort()).toEqual(['order.created 0', 'order.created 3']);
      expect(await deadLettersOf(queue)).toEqual([]);
    },
  );

  it('is heard by topics, and is a dead letter where it has no handler', async () => {
    const [exchange, queue] = [uniqueExchange(), uniqueQueue()];
    stderr();
    const heard = await listener(exchange, ['order.created', 'user.created'], { queue, topics: ['order.*'] });
    const events = startClient(undefined, { exchange });
    for (const name of ['user.created', 'order.paid', 'order.created']) await events.notify(name, { id: 1 });
    await expect.poll(() => deadLettersOf(queue)).toMatchObject([{ method: 'order.paid', code: -32601 }]);
    expect(heard).toEqual(['order.created 1']);
  });

  it('needs no server, makes a durable topic exchange, and waits for a service that is down', async () => {
    const [exchange, queue] = [uniqueExchange(), uniqueQueue()];
    const events = startClient(undefined, { exchange });
    await events.notify('note', ['unheard']);
    await withChannel((channel) => channel.assertExchange(exchange, 'topic', { durable: true }));
    await (await startServer(queue, { exchange })).close();
    await events.notify('note', ['kept']);
    const { fields, properties } = await takeFrom(queue);
    expect([fields.routingKey, properties.deliveryMode]).toEqual(['note', 2]);
    expect(await stateOf(queue)).toMatchObject({ messageCount: 0 });
  });

  it('cannot be called or streamed, unless the URL also names a queue', async () => {
    const [exchange, queue] = [uniqueExchange(), uniqueQueue()];
    const server = await startServer(queue, { exchange });
    const events = startClient(undefined, { exchange });
    await expect(events.call('add', [1, 1])).rejects.toThrow(/Cannot call "add": the URL names no queue/);
    await expect(events.stream('count').next()).rejects.toThrow(/names no queue/);
    await expect(events.notify('x'.repeat(256))).rejects.toThrow(/at most 255 bytes/);
    expect(await closing(connect(server.url)).call('add', [1, 1])).toBe(2);
  });

  it('is retried by the service that failed alone, and keeps its routing key as a dead letter', async () => {
    const [exchange, deadExchange, queue, graveyard] = [
      uniqueExchange(),
      uniqueExchange(),
      uniqueQueue(),
      uniqueQueue(),
    ];
    stderr();
    await withChannel(async (channel) => {
      await channel.assertExchange(deadExchange, 'topic');
      await channel.assertQueue(graveyard);
      await channel.bindQueue(graveyard, deadExchange, 'order.*');
    });
    const mailer = await listener(exchange, ['order.created']);
    const evaluator = router({ 'order.created': () => Promise.reject(new Error('No funds')) });
    const queueOptions = { deadLetterExchange: deadExchange };
    await startServer(queue, { exchange, evaluator, queueOptions, retry: { attempts: 3, delay: 50 } });
    await startClient(undefined, { exchange }).notify('order.created', { id: 7 });
    const { fields, properties } = await takeFrom(graveyard);
    expect(fields.routingKey).toBe('order.created');
    expect(properties.headers).toMatchObject({
      'x-error': 'No funds',
      'x-failure': { code: -32603, attempts: 3 },
      'x-death': [{ queue, reason: 'rejected', count: 1, exchange, 'routing-keys': ['order.created'] }],
    });
    expect(mailer).toEqual(['order.created 7']);
  });

  it('is not said to be unsent when one of its queues refuses it', async () => {
    const exchange = uniqueExchange();
    const heard = await listener(exchange, ['ping']);
    const full = uniqueQueue();
    await withChannel(async (channel) => {
      await channel.assertQueue(full, { maxLength: 0, overflow: 'reject-publish' });
      await channel.bindQueue(full, exchange, '#');
    });
    const notified = startClient(undefined, { exchange, retry: { attempts: 3 } }).notify('ping', { id: 1 });
    await expect(notified).rejects.toMatchObject({
      sent: true,
      message: expect.stringContaining('others may have it'),
    });
    await expect.poll(() => heard).toEqual(['ping 1']);
  });
});
