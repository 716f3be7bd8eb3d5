import { router } from 'trunkline';
import { describe, expect, it } from 'vitest';
import { deferred } from '../fixtures/service.ts';
import { lacksBroker, uniqueQueue } from '../support/broker.ts';
import { caught, request, startClient, startServer, stranger } from './harness.ts';

const aborted = (signal) => new Promise((resolve) => signal.addEventListener('abort', resolve));

describe.skipIf(await lacksBroker())("a call's deadline", () => {
  it.each([-3_600_000, 3_600_000])("holds when the caller's clock is out by %d ms", async (skew) => {
    const [queue, stopped] = [uniqueQueue(), deferred()];
    const evaluator = router({ ping: () => 'pong', hang: (_, { signal }) => aborted(signal).then(stopped.resolve) });
    await startServer(queue, { evaluator });
    const { send, replyTo, replies } = await stranger();
    const call = (method, expiration) =>
      send(queue, request(method, [], 1), {
        replyTo,
        expiration,
        headers: { 'x-deadline': Date.now() + skew + expiration },
      });
    call('ping', 10_000);
    await expect.poll(() => replies).toMatchObject([{ body: { result: 'pong' } }]);
    call('hang', 500);
    await stopped.promise;
  });

  it('allows for the time that it waited in the queue', async () => {
    const [queue, stopped] = [uniqueQueue(), deferred()];
    const evaluator = router({ ping: () => 'pong', hang: (_, { signal }) => aborted(signal).then(stopped.resolve) });
    await startServer(queue, { evaluator });
    const { send, replyTo, replies } = await stranger();
    // The second says that it was sent all but half a second of its hour ago.
    const call = (method, left) =>
      send(queue, request(method, [], 1), {
        replyTo,
        expiration: 3_600_000,
        headers: { 'x-deadline': Date.now() + left },
      });
    call('ping', 3_600_000);
    await expect.poll(() => replies).toHaveLength(1);
    call('hang', 500);
    await stopped.promise;
  });

  it('is not cut short by a shorter ttl', async () => {
    const queue = uniqueQueue();
    await startServer(queue);
    expect(await caught(startClient(queue).call('delay', [400, 'done'], { ttl: 200 }))).toBe('done');
  });
});
