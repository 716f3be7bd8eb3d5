import { router } from 'trunkline';
import { describe, expect, it } from 'vitest';
import { lacksBroker, uniqueQueue, withChannel } from '../support/broker.ts';
import { caught, startClient, startMortal, startServer, stateOf } from './harness.ts';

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
