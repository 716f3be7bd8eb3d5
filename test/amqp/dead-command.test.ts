import { router } from 'trunkline';
import { describe, expect, it } from 'vitest';
import { linesOf, run } from '../cli/command.ts';
import { lacksBroker, queueUrl, uniqueQueue } from '../support/broker.ts';
import { startClient, startServer, stateOf, stderr } from './harness.ts';

describe.skipIf(await lacksBroker())('trunkline dead', { timeout: 90_000 }, () => {
  it('lists dead letters and leaves them, then replays those asked for', async () => {
    const [queue, ran] = [uniqueQueue(), []];
    stderr();
    const broken = await startServer(queue, { evaluator: router({}), prefetch: 1 });
    for (const method of ['a', 'b\n\u001b[2J']) await startClient(queue).notify(method, [1]);
    await expect.poll(() => stateOf(`${queue}.dead`)).toMatchObject({ messageCount: 2 });
    await broken.close();
    const listed = await run(['dead', 'list', queueUrl(queue)]);
    expect(linesOf(listed.stdout)).toMatchObject([
      { method: 'a', code: -32601, attempts: 1, time: expect.stringMatching(/^\d{4}-.*Z$/) },
      { method: 'b\n\u001b[2J', error: expect.stringContaining('Method not found') },
    ]);
    await startServer(queue, { evaluator: router({ a: (params) => ran.push(params) }) });
    const replayed = await run(['dead', 'replay', queueUrl(queue), '--method', 'a']);
    expect(replayed).toEqual({ code: 0, stdout: 'Replayed 1 dead letter.\n', stderr: '' });
    await expect.poll(async () => [ran, (await stateOf(`${queue}.dead`)).messageCount]).toEqual([[[1]], 1]);
  });

  it('names a queue that does not exist, and a URL without one', async () => {
    const outcomes = await Promise.all(
      [queueUrl(), 'amqp://ann:hunter2@127.0.0.1'].map((url) => run(['dead', 'list', url])),
    );
    expect(outcomes).toMatchObject([
      { code: 3, stdout: '', stderr: expect.stringContaining('does not exist') },
      { code: 2, stdout: '', stderr: expect.stringMatching(/ann:\*\*\*@.*names no queue/) },
    ]);
  });
});
