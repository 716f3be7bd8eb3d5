import { expect, it } from 'vitest';

const naming = (limit) => expect.stringContaining(limit);

export function limitTests({ client, twoWay }) {
  it('does not send a request past maxMessageBytes', async () => {
    const math = await client('plain', { limits: { maxMessageBytes: 1000 } });
    await expect(math.call('echo', ['€'.repeat(400)])).rejects.toMatchObject({
      code: 'TOO_LARGE',
      sent: false,
      message: naming('maxMessageBytes'),
    });
    expect(await math.call('echo', ['x'.repeat(900)])).toHaveLength(900);
  });

  it("is told when a request is past the server's limit, and can call again", async () => {
    const math = await client('tight', { retry: { attempts: 3 } });
    await expect(math.call('echo', ['x'.repeat(1_000_000)])).rejects.toMatchObject({
      code: -32600,
      message: naming('maxMessageBytes'),
    });
    expect(await math.call('add', [1, 1], { idempotent: true })).toBe(2);
  });

  it('fails an oversized result alone', async () => {
    const [big, small] = await (await client('tight')).batch([
      ['big', [30_000]],
      ['add', [1, 2]],
    ]);
    expect(big.error).toMatchObject({ code: -32603, message: naming('maxMessageBytes') });
    expect(small.result).toBe(3);
  });

  it('keeps the results that fit when a batch is past the size limit', async () => {
    const math = await client('tight', { limits: { maxMessageBytes: 20_000 } });
    const outcomes = await math.batch(Array(5).fill(['big', [9900]]));
    expect(outcomes[0].result).toHaveLength(9900);
    for (const { error } of outcomes) expect(error?.code ?? -32603).toBe(-32603);
  });

  it('refuses a request past maxDepth', async () => {
    const math = await client('tight');
    expect(await math.call('echo', [[[[[[['[[[[[[[[[[']]]]]]])).toEqual([[[[[['[[[[[[[[[[']]]]]]);
    await expect(math.call('echo', [[[[[[[[1]]]]]]]])).rejects.toMatchObject({
      code: -32600,
      message: naming('maxDepth'),
    });
  });

  it('queues calls past maxInFlight, and refuses them past maxQueued', async () => {
    const math = await client('plain', { limits: { maxInFlight: 4, maxQueued: 10 } });
    await math.connect();
    const outcomes = await Promise.all(
      Array.from({ length: 14 }, (_, n) => math.call('delay', [20, n]).catch((error) => error)),
    );
    expect(outcomes.pop()).toMatchObject({ code: 'OVERLOADED', sent: false, message: naming('maxQueued') });
    expect(outcomes).toEqual(outcomes.map((_, n) => n));
    expect(await math.call('peak')).toBeLessThanOrEqual(3);
  });

  it('never sends a call that timed out in the queue', async () => {
    const math = await client('plain', { limits: { maxInFlight: 2 } });
    await math.connect();
    const slow = math.call('delay', [200]);
    await expect(math.call('note', ['ran'], { timeout: 20 })).rejects.toMatchObject({ code: 'TIMEOUT', sent: false });
    await slow;
    expect(await math.call('events')).toEqual([]);
  });

  if (!twoWay) return;

  it('holds back a client that sends more than maxInFlight', async () => {
    const math = await client('tight');
    expect(await Promise.all(Array.from({ length: 100 }, () => math.call('delay', [5, 1])))).toEqual(
      Array(100).fill(1),
    );
    expect(await math.call('peak')).toBe(8);
  });
}
