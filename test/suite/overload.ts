import { connect, serve } from 'trunkline';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';

const codes = async (calls) => (await Promise.allSettled(calls)).map(({ value, reason }) => value ?? reason.code);

export function overloadTests({ client, name, cancels, inBrowser }) {
  it('tells a handler its deadline, apart from the metadata, unless the client keeps it back', async () => {
    const { left, meta } = await (await client('plain', { deadlines: true })).call('deadline', [], { timeout: 20_000 });
    expect(left).toBeGreaterThan(1000);
    expect(left).toBeLessThanOrEqual(20_010);
    expect(meta.join()).not.toMatch(/time|deadline/i);
    expect((await (await client('plain', { deadlines: false })).call('deadline')).left).toBe(null);
    const isOn = ['http', 'amqp', 'process'].includes(name) && !inBrowser;
    expect((await (await client()).call('deadline')).left !== null).toBe(isOn);
  });

  it('passes a deadline on through a gateway', async () => {
    const gateway = closing(await serve(await client('plain', { deadlines: true }), 'tcp://127.0.0.1:0'));
    const { left } = await closing(connect(gateway.url, { deadlines: true, timeout: 20_000 })).call('deadline');
    expect(left).toBeGreaterThan(1000);
    expect(left).toBeLessThanOrEqual(20_010);
  });

  it('runs no more handlers at once than maxConcurrent, and answers them all', async () => {
    const math = await client('narrow');
    const numbers = [1, 2, 3, 4, 5, 6, 7, 8];
    expect(await Promise.all(numbers.map((n) => math.call('delay', [20, n])))).toEqual(numbers);
    expect(await math.call('peak')).toBe(2);
  });

  it('counts no open stream against maxConcurrent', async () => {
    const math = await client('narrow');
    for (let count = 0; count < 4; count++) await math.stream('count', { every: 50 }).next();
    expect(await math.call('add', [1, 2])).toBe(3);
  });

  it('refuses a call that has waited past maxWait, and says that it did not run', async () => {
    const math = await client('impatient');
    const [slow, waiting] = await math.batch([
      ['delay', [500, 'slow']],
      ['note', ['ran']],
    ]);
    expect([slow.result, waiting.error]).toMatchObject([
      'slow',
      { code: -32009, ran: false, message: expect.stringContaining('maxWait') },
    ]);
    expect(await math.call('events')).toEqual([]);
  });

  it('does not start a call whose caller has given up', async () => {
    const math = await client('narrow', cancels ? {} : { deadlines: true });
    await math.call('add', [1, 1]);
    const busy = math.batch([
      ['delay', [1200, 1]],
      ['delay', [1200, 2]],
    ]);
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect(['TIMEOUT', -32009]).toContain((await codes([math.call('note', ['ran'], { timeout: 200 })]))[0]);
    await busy;
    expect(await math.call('events')).toEqual([]);
  });

  it('lets large calls wait for memory, and refuses only one that can never fit', async () => {
    const math = await client('small');
    const pad = 'x'.repeat(600_000);
    const numbers = [1, 2, 3, 4, 5, 6, 7, 8];
    expect(await codes(numbers.map((n) => math.call('delay', [40, n, pad])))).toEqual(numbers);
    expect(await math.call('peak')).toBeLessThanOrEqual(3);
    await expect(math.call('echo', [Array(40_000).fill({})])).rejects.toMatchObject({
      code: -32009,
      message: expect.stringContaining('maxHeldBytes'),
    });
    expect(await math.call('add', [1, 2])).toBe(3);
  });
}
