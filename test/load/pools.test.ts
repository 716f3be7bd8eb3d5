import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, serve } from 'trunkline';
import { readDeadLetters } from 'trunkline/amqp';
import { ChildProcessClient } from 'trunkline/process';
import { expect, it } from 'vitest';
import { lacksBroker, queueUrl } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { all } from '../support/items.ts';
import { fixture, isAlive } from '../support/processes.ts';

const pool = (options) => closing(new ChildProcessClient(fixture('load-service.ts'), options));

it('grows with its queue up to max, and shrinks to min when idle', async () => {
  const workers = pool({ workers: { min: 1, max: 3 }, idleTimeout: 300, concurrency: 1 });
  const lone = new Set([await workers.call('pid', []), await workers.call('pid', [])]);
  const pids = new Set(lone);
  await expect
    .poll(async () => {
      for (const pid of await Promise.all(Array.from({ length: 8 }, () => workers.call('pid', [100])))) pids.add(pid);
      return pids.size;
    })
    .toBe(3);
  expect(lone.size).toBe(1);
  await expect.poll(() => workers.call('pid', []).then(() => [...pids].filter(isAlive).length)).toBe(1);
});

it('with a min of 0, has no worker while it is idle, and starts one for the next call', async () => {
  const workers = pool({ workers: { min: 0, max: 1 }, idleTimeout: 100 });
  const first = await workers.call('pid', []);
  await expect.poll(() => isAlive(first)).toBe(false);
  expect(await workers.call('pid', [])).not.toBe(first);
});

it('replaces a worker after so many calls, and loses neither a call nor a running notification', async () => {
  const output = new PassThrough();
  const workers = pool({ recycle: { calls: 4 }, output });
  await workers.notify('later', [2600]);
  const pids = await Promise.all(Array.from({ length: 9 }, () => workers.call('pid', [20])));
  expect([...new Set(pids)].map((pid) => pids.filter((each) => each === pid).length)).toEqual([3, 4, 2]);
  expect(String((await once(output, 'data'))[0])).toContain(`done by ${pids[0]}`);
  await expect.poll(() => isAlive(pids[0])).toBe(false);
});

it('replaces a worker that has grown past its memory', async () => {
  const workers = pool({ recycle: { memory: 300e6 } });
  const first = await workers.call('leak', [1000]);
  expect(await workers.call('leak', [300e6])).toBe(first);
  await expect.poll(() => workers.call('pid', [])).not.toBe(first);
});

it('carries a subscription from one recycled worker to the next', async () => {
  const workers = pool({ recycle: { calls: 3 }, concurrency: 1 });
  const seen = [];
  const pids = new Set();
  for await (const n of workers.subscribe('numbers', [5])) {
    pids.add(await workers.call('pid', []));
    if (seen.push(n) === 6) break;
  }
  expect([seen, pids.size > 1]).toEqual([[1, 2, 3, 4, 5, 6], true]);
});

it.each([
  ['on-failure', 0, 1],
  ['on-failure', 1, 2],
  ['always', 0, 2],
])("with restart '%s', a worker that exits with %i is started %i time(s) unasked", async (restart, code, starts) => {
  const workers = pool({ restart });
  let attempts = 1;
  workers.on('reconnecting', () => attempts++);
  await Promise.all([once(workers, 'disconnected'), workers.call('exit', [code])]);
  await sleep(600);
  expect(attempts).toBe(starts);
});

it('keeps a worker that is finishing calls through a burst that times out', async () => {
  const workers = pool();
  const pid = await workers.call('compute', [0]);
  const burst = Promise.allSettled(Array.from({ length: 100 }, () => workers.call('compute', [50], { timeout: 1000 })));
  expect(await workers.call('compute', [1])).toBe(pid);
  expect((await burst).filter(({ value }) => value === pid).length).toBeGreaterThan(0);
});

it.each([
  [{ workers: { min: 3, max: 2 } }, 'workers.max must be a number, 3 or more'],
  [{ recycle: { call: 5 } }, 'Did you mean "calls"'],
  [{ restart: 'never' }, 'restart must be'],
])('refuses %j', (options, message) => expect(() => pool(options)).toThrow(message));

it('does not recycle a worker for its subscriptions', async () => {
  const workers = pool({ recycle: { calls: 2 } });
  let started = 0;
  workers.on('connected', () => started++);
  const feeds = [1, 2, 3].map(() => workers.subscribe('numbers', [5]));
  for (const expected of [1, 2, 3]) for (const feed of feeds) expect((await feed.next()).value).toBe(expected);
  expect(started).toBe(1);
});

it.skipIf(await lacksBroker())('makes a dead letter of a queued notification that fails in a worker', async () => {
  const url = queueUrl();
  closing(await serve(pool(), url));
  await closing(connect(url)).notify('missing');
  await expect.poll(() => all(readDeadLetters({ url }))).toHaveLength(1);
});
