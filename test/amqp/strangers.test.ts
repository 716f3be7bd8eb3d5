import { router } from 'trunkline';
import { describe, expect, it } from 'vitest';
import { lacksBroker, uniqueQueue } from '../support/broker.ts';
import { caught, request, startClient, startServer, stateOf, stranger } from './harness.ts';

/** A worker in the manner of RabbitMQ's RPC tutorial. Resolves with the messages that it has taken. */
async function startWorker(queue, answer) {
  const { channel, send } = await stranger();
  const taken = [];
  await channel.assertQueue(queue);
  await channel.consume(queue, (message) => {
    const { replyTo, correlationId } = message.properties;
    taken.push(message);
    if (replyTo) send(replyTo, answer(JSON.parse(message.content)), { correlationId });
    channel.ack(message);
  });
  return taken;
}

const sum = ({ id, params: [a, b] }) => ({ jsonrpc: '2.0', id, result: a + b });
const noBroker = await lacksBroker();

describe.skipIf(noBroker)('a plain amqplib caller', () => {
  it('is answered under its correlationId, and its string headers are the metadata', async () => {
    const queue = uniqueQueue();
    await startServer(queue);
    const { send, replyTo, replies } = await stranger();
    send(queue, request('context', [], 'a'), { replyTo, correlationId: 'mine', headers: { Who: 'ann', age: 3 } });
    await expect.poll(() => replies).toMatchObject([{ correlationId: 'mine', body: { id: 'a' } }]);
    expect(replies[0].body.result.meta).toEqual({ who: 'ann' });
  });

  it('can use direct reply-to', async () => {
    const queue = uniqueQueue();
    await startServer(queue);
    const { channel, send } = await stranger();
    const replyTo = 'amq.rabbitmq.reply-to';
    const results = [];
    await channel.consume(replyTo, ({ content }) => results.push(JSON.parse(content).result), { noAck: true });
    send(queue, request('add', [2, 3], 1), { replyTo });
    await expect.poll(() => results).toEqual([5]);
  });

  it('has what is malformed or unanswerable settled once, and never requeued', async () => {
    const queue = uniqueQueue();
    const server = await startServer(queue, { prefetch: 1 });
    const { channel, send, replyTo, replies } = await stranger();
    send(queue, 'not JSON', { replyTo });
    send(queue, '', { replyTo });
    channel.sendToQueue(queue, Buffer.from([0x22, 0xff, 0x22]), { replyTo });
    send(queue, request('absent', [], 1), { replyTo });
    send(queue, request('note', ['no replyTo'], 2));
    send(queue, { ...request('count', { to: 2 }, 3), stream: 1 });
    send(queue, request('note', ['dead replyTo'], 4), { replyTo: `${queue}-absent` });
    send(queue, request('events', [], 5), { replyTo });
    await expect
      .poll(() => replies.map(({ body }) => body.result ?? body.error.code))
      .toEqual([-32700, -32700, -32700, -32601, ['no replyTo', 'finally', 'dead replyTo']]);
    await server.close();
    expect(await stateOf(queue)).toMatchObject({ messageCount: 0, consumerCount: 0 });
  });

  it('can read a stream by granting to the replyTo of its items', async () => {
    const queue = uniqueQueue();
    await startServer(queue);
    const { send, replyTo, replies } = await stranger();
    const properties = { replyTo, correlationId: 's' };
    const bodies = () => replies.map(({ body }) => body).filter(Boolean);
    send(queue, { ...request('count', { to: 3 }, 1), stream: 1 }, properties);
    await expect.poll(bodies).toEqual([{ jsonrpc: '2.0', method: '$/item', params: { id: 1, value: 0 } }]);
    send(replies[0].replyTo, request('$/more', { id: 1, count: 5 }), properties);
    await expect.poll(() => bodies().map(({ params }) => params?.value ?? 'end')).toEqual([0, 1, 2, 'end']);
  });

  it('ends its stream by sending a grant that is not JSON', async () => {
    const queue = uniqueQueue();
    await startServer(queue);
    const { send, replyTo, replies } = await stranger();
    send(queue, { ...request('count', {}, 1), stream: 1 }, { replyTo });
    await expect.poll(() => replies.length).toBeGreaterThan(0);
    send(replies[0].replyTo, 'more, please', { replyTo });
    const math = startClient(queue);
    await expect.poll(() => math.call('events')).toEqual(['finally']);
    await expect.poll(() => replies.some(({ body }) => body.error?.code === -32700)).toBe(true);
  });

  it('has a request dropped whose deadline has passed', async () => {
    const queue = uniqueQueue();
    const ran = [];
    await startServer(queue, { evaluator: router({ run: ([name]) => ran.push(name) }) });
    const { send } = await stranger();
    send(queue, request('run', ['late'], 1), { headers: { 'x-deadline': Date.now() - 1 } });
    send(queue, request('run', ['in time'], 2), { headers: { 'x-deadline': Date.now() + 60_000 } });
    await expect.poll(() => ran).toEqual(['in time']);
  });
});

describe.skipIf(noBroker)('a plain amqplib worker', () => {
  it('gets calls that expire, and notifications that are persistent', async () => {
    const queue = uniqueQueue();
    const taken = await startWorker(queue, sum);
    const math = startClient(queue, { timeout: 20_000 });
    expect(await math.call('add', [2, 3], { meta: { who: 'ann' } })).toBe(5);
    expect(await math.call('add', [1, 1], { timeout: 0 })).toBe(2);
    await math.notify('add', [0, 0]);
    await expect.poll(() => taken).toHaveLength(3);
    const [timed, untimed, notification] = taken.map(({ properties }) => properties);
    expect(JSON.parse(taken[0].content)).toEqual(request('add', [2, 3], 1));
    expect(timed).toMatchObject({ deliveryMode: undefined, headers: { who: 'ann', 'x-deadline': expect.any(Number) } });
    expect(Number(timed.expiration)).toBeLessThanOrEqual(20_000);
    expect([untimed.expiration, untimed.headers, untimed.replyTo]).toEqual([undefined, {}, timed.replyTo]);
    expect(notification).toMatchObject({ deliveryMode: 2, replyTo: undefined, expiration: undefined });
  });

  it('gets the calls of one tick as one message under autoBatch', async () => {
    const queue = uniqueQueue();
    const taken = await startWorker(queue, (batch) => batch.map(sum));
    const math = startClient(queue, { autoBatch: true });
    expect(await Promise.all([1, 2, 3].map((n) => math.call('add', [n, n])))).toEqual([2, 4, 6]);
    expect(taken).toHaveLength(1);
  });

  it.each([
    ['two entries', (all) => all.slice(1), ['BAD_RESPONSE', 4, 6]],
    ['four entries', (all) => [{ jsonrpc: '2.0', id: 99, result: 0 }, ...all], [2, 4, 6]],
    ['its entries reversed', (all) => all.reverse(), [2, 4, 6]],
    [
      'one null-id error',
      () => ({ jsonrpc: '2.0', id: null, error: { code: -32600, message: 'No' } }),
      [-32600, -32600, -32600],
    ],
  ])('settles a batch of three by answering with %s', async (_, spoil, expected) => {
    const queue = uniqueQueue();
    await startWorker(queue, (batch) => spoil(batch.map(sum)));
    const math = startClient(queue, { timeout: 0 });
    const outcomes = await math.batch([1, 2, 3].map((n) => ['add', [n, n]]));
    expect(outcomes.map(({ result, error }) => result ?? error.code)).toEqual(expected);
  });

  it('fails a call at once by answering with what is not a reply', async () => {
    const queue = uniqueQueue();
    await startWorker(queue, () => 'Oops');
    await expect(startClient(queue, { timeout: 0 }).call('add')).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      body: 'Oops',
    });
  });

  it('fails only the call that it answers past maxMessageBytes', async () => {
    const queue = uniqueQueue();
    await startWorker(queue, ({ id, params }) => ({ jsonrpc: '2.0', id, result: 'x'.repeat(params[0]) }));
    const math = startClient(queue, { limits: { maxMessageBytes: 1000 } });
    const [big, small] = await Promise.all([caught(math.call('big', [2000])), math.call('big', [1])]);
    expect(big).toMatchObject({ code: 'BAD_RESPONSE', message: expect.stringContaining('maxMessageBytes') });
    expect(small).toBe('x');
  });
});
