import { router } from 'trunkline';
import { describe, expect, it } from 'vitest';
import { deferred } from '../fixtures/service.ts';
import { lacksBroker, uniqueQueue, withChannel } from '../support/broker.ts';
import { caught, startClient, startMortal, startServer, stateOf, stranger } from './harness.ts';

async function collect(stream, items = []) {
  for await (const item of stream) items.push(item);
  return items;
}

const cutShort = { code: 'CONNECTION_LOST', sent: true, message: expect.stringContaining('cut short') };

describe.skipIf(await lacksBroker())('a stream', () => {
  it('has its grants and its cancel reach the one server that holds it', async () => {
    const queue = uniqueQueue();
    const ended = [];
    for (const name of ['a', 'b']) {
      async function* names() {
        try {
          while (true) yield name;
        } finally {
          ended.push(name);
        }
      }
      await startServer(queue, { evaluator: router({ names }) });
    }
    const client = startClient(queue);
    const read = async () => {
      const items = [];
      for await (const item of client.stream('names', [], { window: 2 })) if (items.push(item) === 20) break;
      return items.join('');
    };
    expect((await Promise.all([read(), read()])).sort()).toEqual(['a'.repeat(20), 'b'.repeat(20)]);
    await expect.poll(() => ended.toSorted()).toEqual(['a', 'b']);
  });

  it('uses no prefetch until maxInFlight streams are open', async () => {
    const queue = uniqueQueue();
    await startServer(queue, { prefetch: 1, limits: { maxInFlight: 3 } });
    const math = startClient(queue);
    const streams = Array.from({ length: 4 }, () => math.stream('count', {}));
    for (const stream of streams.slice(0, 3)) await stream.next();
    expect(await math.call('add', [1, 1])).toBe(2);
    await streams[3].next();
    const held = math.call('add', [2, 2]);
    await expect.poll(() => stateOf(queue)).toMatchObject({ messageCount: 1 });
    await streams[3].return();
    expect(await held).toBe(4);
  });

  it('is not held to maxInFlight by the subscriptions beside it', async () => {
    const queue = uniqueQueue();
    await startServer(queue, { prefetch: 1, limits: { maxInFlight: 2 } });
    const math = startClient(queue);
    for (let n = 0; n < 5; n++) await math.subscribe('count', {}).next();
    for (let n = 0; n < 2; n++) await math.stream('count', {}).next();
    expect(await math.call('add', [1, 1])).toBe(2);
  });

  it.each(['started', 'queued'])('is cancelled before its first item, when it is %s', async (when) => {
    const queue = uniqueQueue();
    const [started, aborted] = [deferred(), deferred()];
    async function* quiet(_, { signal }) {
      started.resolve();
      signal.addEventListener('abort', () => aborted.resolve('aborted'));
      yield await aborted.promise;
    }
    await withChannel((channel) => channel.assertQueue(queue));
    const controller = new AbortController();
    const first = caught(startClient(queue, { timeout: 0 }).stream('quiet', [], { signal: controller.signal }).next());
    await expect.poll(() => stateOf(queue)).toMatchObject({ messageCount: 1 });
    if (when === 'queued') controller.abort();
    await startServer(queue, { evaluator: router({ quiet }) });
    await started.promise;
    controller.abort();
    expect([await first, await aborted.promise]).toEqual([controller.signal.reason, 'aborted']);
  });

  it('runs its finally when its reader is killed', async () => {
    const queue = uniqueQueue();
    await startServer(queue);
    const reader = await startMortal('reader', { queue });
    const math = startClient(queue);
    expect(await math.call('events')).toEqual([]);
    await reader.kill();
    await expect.poll(() => math.call('events')).toEqual(['finally']);
  });

  it('fails after the items that came when its server is killed, and does not start again on another', async () => {
    const queue = uniqueQueue();
    const mortal = await startMortal('server', { queue });
    const math = startClient(queue, { timeout: 0 });
    const stream = math.stream('count', {});
    const items = [(await stream.next()).value];
    await startServer(queue);
    await mortal.kill();
    await expect(collect(stream, items)).rejects.toMatchObject(cutShort);
    expect(items).toEqual(items.map((_, n) => n));
    expect([await math.call('peak'), await math.call('events')]).toEqual([0, []]);
  });

  it('fails if a second server takes it up, and that server is told to stop', async () => {
    const queue = uniqueQueue();
    const [first, second] = [await stranger(), await stranger()];
    await first.channel.assertQueue(queue);
    await first.channel.consume(queue, (message) => {
      const { replyTo, correlationId } = message.properties;
      const item = { jsonrpc: '2.0', method: '$/item', params: { id: JSON.parse(message.content).id, value: 0 } };
      for (const server of [first, second])
        first.send(replyTo, item, { correlationId, type: 'trunkline.item', replyTo: server.replyTo });
    });
    const items = [];
    await expect(collect(startClient(queue).stream('count'), items)).rejects.toMatchObject(cutShort);
    expect(items).toEqual([0]);
    await expect.poll(() => second.replies).toMatchObject([{ type: 'trunkline.gone' }]);
  });

  it('fails when its server is forced to close', async () => {
    const queue = uniqueQueue();
    const server = await startServer(queue);
    const stream = startClient(queue, { timeout: 0 }).stream('count', { stallAt: 1 });
    await stream.next();
    await server.close({ grace: 10 });
    await expect(stream.next()).rejects.toMatchObject(cutShort);
  });

  it('runs to its end while its server closes gracefully', async () => {
    const queue = uniqueQueue();
    const server = await startServer(queue);
    const stream = startClient(queue).stream('count', { to: 200 }, { window: 4 });
    await stream.next();
    const [items] = await Promise.all([collect(stream), server.close()]);
    expect(items).toHaveLength(199);
  });

  it('goes on after a window so wide that it fills the write buffer', async () => {
    const queue = uniqueQueue();
    await startServer(queue);
    const items = await collect(startClient(queue).stream('count', { to: 10_000, pad: 3000 }, { window: 10_000 }));
    expect(items).toHaveLength(10_000);
  });
});
