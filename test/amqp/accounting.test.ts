import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { deferred } from '../fixtures/service.ts';
import { dice } from '../soak/traffic.ts';
import { brokerUrl, lacksBroker, uniqueExchange, uniqueQueue } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { startProxy } from '../support/proxy.ts';
import { deadLettersOf, startClient, startMortal } from './harness.ts';

// The seed fixes the jobs and the strikes; their timing is the machine's.
const seed = Number(process.env.SEED ?? 1);
const STRIKES = ['kill', 'close', 'cut servers', 'cut client'];
const ROUNDS = 8;
const PER_ROUND = 50;
const ATTEMPTS = 3;

describe.skipIf(await lacksBroker()).each(['classic', 'quorum'])('on a %s queue', (type) => {
  it(`every confirmed event ends as handled or as a dead letter that says why (seed ${seed})`, async () => {
    const roll = dice(seed);
    const [queue, exchange, handled] = [uniqueQueue(), uniqueExchange(), []];
    const [serverLink, clientLink] = [closing(await startProxy(brokerUrl)), closing(await startProxy(brokerUrl))];
    const options = {
      url: serverLink.url,
      queue,
      exchange,
      queueOptions: { arguments: { 'x-queue-type': type } },
      prefetch: 16,
      // Any strike on a server may cost an innocent job a rerun, and so may the fatal job, once. This is more than all.
      maxRedeliveries: ROUNDS,
      retry: { attempts: ATTEMPTS, delay: 50 },
    };
    const end = deferred();
    const servers = await Promise.all([0, 1].map(() => startMortal('server', options, handled)));
    const supervisors = servers.map(async (_, at) => {
      while (await Promise.race([end.promise, servers[at].exited]))
        servers[at] = await startMortal('server', options, handled);
      await servers[at].kill();
    });
    const client = startClient(undefined, { url: clientLink.url, exchange });
    const confirmed = new Map();

    const first = roll(STRIKES.length);
    for (let round = 0; round < ROUNDS; round++) {
      const sending = Array.from({ length: PER_ROUND }, (_, n) => {
        const job = {
          id: `${round}-${n}`,
          ms: roll(30),
          from: [1, 1, 1, 2, 3, 4][roll(6)],
          kills: round === 1 && n === 0,
        };
        return client.notify('job', job).then(
          () => confirmed.set(job.id, job),
          () => {},
        );
      });
      const [strike, victim] = [STRIKES[(first + round) % STRIKES.length], roll(2)];
      await sending[roll(PER_ROUND)];
      if (strike === 'cut client') clientLink.cut();
      await sleep(roll(60));
      if (strike === 'cut servers') serverLink.cut();
      if (strike === 'kill' || strike === 'close')
        await servers[victim].kill(strike === 'kill' ? 'SIGKILL' : 'SIGTERM');
      await Promise.all(sending);
      // The next strike is to hit servers that are at work.
      const before = handled.length;
      await client.notify('job', { id: `probe-${round}` }).catch(() => handled.push('unsent probe'));
      await expect.poll(() => handled.length, { timeout: 60_000 }).toBeGreaterThan(before);
    }

    const reasons = new Map();
    const unaccounted = async () => {
      for (const { body, error } of await deadLettersOf(queue)) reasons.set(JSON.parse(body).params.id, error);
      return [...confirmed.keys()].filter((id) => !handled.includes(id) && !reasons.has(id));
    };
    await expect.poll(unaccounted, { timeout: 90_000, interval: 250 }).toEqual([]);
    end.resolve();
    await Promise.all(supervisors);

    const due = ({ id, from, kills }) =>
      kills ? expect.stringContaining('maxRedeliveries') : from > ATTEMPTS ? `Job ${id} failed` : 'handled';
    const jobs = [...confirmed.values()];
    expect(jobs.map(({ id }) => (handled.includes(id) ? 'handled' : reasons.get(id)))).toEqual(jobs.map(due));
    expect(jobs.length).toBeGreaterThan((ROUNDS * PER_ROUND) / 2);
  }, 240_000);
});
