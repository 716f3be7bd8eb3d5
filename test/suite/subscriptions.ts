import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, serve } from 'trunkline';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { all } from '../support/items.ts';

export function subscriptionTests({ client }) {
  it('gives the items without their cursors, from the one that it is given', async () => {
    const math = await client();
    const states = [];
    const feed = math.subscribe('feed', { to: 4 }, { cursor: '2', onState: (state) => states.push(state) });
    expect([feed.state, feed.cursor]).toEqual(['connecting', '2']);
    expect(await all(feed)).toEqual([{ n: 3 }, { n: 4 }]);
    expect([feed.cursor, states]).toEqual(['4', ['open', 'closed']]);
    expect(await all(math.stream('feed', { to: 1 }))).toEqual([{ n: 1 }]);
    expect(await math.call('feed', { to: 1 })).toEqual([{ n: 1 }]);
  });

  it('stays quiet for longer than its time-out, through middleware and a gateway', async () => {
    const options = { timeout: 900, middleware: [(call, next) => next(call)] };
    const math = await client('plain', options);
    await math.call('add', [1, 1], { timeout: 20_000 });
    const gateway = closing(await serve(math, 'tcp://127.0.0.1:0'));
    const feed = closing(connect(gateway.url, options)).subscribe('feed', { to: 1, gate: 'news' });
    const items = all(feed);
    await sleep(2000);
    await math.call('open', ['news']);
    expect([await items, feed.cursor, await math.call('events')]).toEqual([[{ n: 1 }], '1', ['from undefined']]);
  });

  it('ends with what its handler throws', async () => {
    const math = await client();
    await expect(all(math.subscribe('count', { failAt: 2 }))).rejects.toMatchObject({ code: -32050 });
    await expect(all(math.subscribe('missing'))).rejects.toMatchObject({ code: -32601 });
  });

  it('takes up no place among the calls in flight', async () => {
    const math = await client('tight', { limits: { maxInFlight: 8 } });
    const feeds = Array.from({ length: 20 }, () => math.subscribe('quiet'));
    const reads = feeds.map((feed) => feed.next());
    await expect.poll(() => math.call('events')).toHaveLength(20);
    await Promise.all(feeds.map((feed) => feed.return()));
    expect(await Promise.all(reads)).toEqual(Array(20).fill({ done: true, value: undefined }));
    await expect.poll(() => math.call('events')).toHaveLength(40);
  });

  it('cancels a stream that is left while a read is pending', async () => {
    const math = await client('plain', { timeout: 0 });
    const readable = Readable.from(math.stream('quiet'))
      .on('error', () => {})
      .resume();
    await expect.poll(() => math.call('events')).toEqual(['quiet']);
    readable.destroy();
    await expect.poll(() => math.call('events')).toEqual(['quiet', 'finally']);
  });

  it("gives a generator's return value, with items or none, through a gateway too", async () => {
    const math = await client();
    const relay = closing(connect(closing(await serve(math, 'tcp://127.0.0.1:0')).url));
    for (const each of [math, relay]) {
      const job = each.stream('job', ['half']);
      expect([await job.next(), await job.next()]).toEqual([
        { done: false, value: 'half' },
        { done: true, value: { summary: 1 } },
      ]);
      expect(await each.stream('job', []).next()).toEqual({ done: true, value: { summary: 0 } });
    }
  });
}
