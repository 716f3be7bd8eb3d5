import { AccessLogHandler } from 'trunkline';
import { expect, it } from 'vitest';
import { bigintJson } from '../fixtures/service.ts';

export function optionTests({ client, name }) {
  it('shows the message in data with exposeErrors', async () => {
    await expect((await client('exposed')).call('crash')).rejects.toMatchObject({
      code: -32603,
      data: 'secret detail',
    });
  });

  it('runs validators, then middleware in order, for lone calls and batch entries', async () => {
    const math = await client('guarded');
    expect((await math.call('context')).attributes).toEqual({ trail: ['outer', 'inner'] });
    const [sum, refused] = await math.batch([
      ['add', [1, 2]],
      ['divide', { a: 1, b: 1 }],
    ]);
    expect([sum.result, refused.error.code]).toEqual([30, -32600]);
    await expect(math.call('hang', ['a'], { timeout: 500 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    await expect.poll(() => math.call('events')).toContain('aborted a');
  });

  it("lets a validator see a client's added members", async () => {
    const math = await client('guarded', { members: { user: 'eve' } });
    await expect(math.call('add', [1, 2])).rejects.toMatchObject({ code: -32600, message: 'Invalid request: not her' });
  });

  it("runs the client's middleware round calls, batch entries and notifications", async () => {
    const seen = [];
    const stamp = async (call, next) => {
      call.context.meta.stamp = call.method;
      const result = await next(call.method === 'plus' ? { ...call, method: 'add' } : call);
      seen.push(call.method);
      return result;
    };
    const math = await client('plain', { middleware: [stamp] });
    expect((await math.call('context')).meta.stamp).toBe('context');
    expect(await math.batch([['plus', [1, 2], 'a']])).toEqual([{ id: 'a', result: 3 }]);
    await math.notify('nothing');
    expect(seen).toEqual(['context', 'plus', 'nothing']);
  });

  it.each([false, true])('sends each call under its own metadata (autoBatch: %s)', async (autoBatch) => {
    const math = await client('plain', { autoBatch, meta: { 'X-App': 'suite', who: 'nobody' }, token: 'abc' });
    const names = ['ann', 'bob', undefined, 'ann', 'bob'];
    const contexts = await Promise.all(names.map((who) => math.call('context', [], { meta: who && { Who: who } })));
    expect(contexts.map(({ meta }) => meta.who)).toEqual(['ann', 'bob', 'nobody', 'ann', 'bob']);
    expect(contexts[0].meta).toMatchObject({ 'x-app': 'suite', authorization: 'Bearer abc' });
  });

  it('keeps results, errors and notifications apart under autoBatch, within the limits', async () => {
    const math = await client('tight', { autoBatch: true, limits: { maxBatch: 5, maxMessageBytes: 20_000 } });
    const calls = Array.from({ length: 30 }, (_, n) =>
      math.call('divide', { a: n, b: n % 10, pad: 'x'.repeat(n * 300) }).catch(({ code }) => code),
    );
    await math.notify('note', ['packed']);
    expect(await Promise.all(calls)).toEqual(calls.map((_, n) => (n % 10 ? n / (n % 10) : -32000)));
    await expect.poll(() => math.call('events')).toEqual(['packed']);
  });

  it('asks for a new token once for all the calls that a -32001 refused', async () => {
    let asked = 0;
    const math = await client('token', { token: async () => (++asked === 1 ? 'stale' : 'fresh') });
    expect(await Promise.all([1, 2, 3, 4].map((n) => math.call('add', [n, 0])))).toEqual([1, 2, 3, 4]);
    expect(asked).toBe(2);
  });

  it("uses the user's own json on both sides", async () => {
    const math = await client('bigint', { json: bigintJson });
    expect(await math.call('add', [2n ** 70n, 1n])).toBe(2n ** 70n + 1n);
  });

  it('answers -32009 past a rate limit, with when to retry', async () => {
    const outcomes = await (await client('limited')).batch([
      ['add', [1, 1]],
      ['add', [1, 1]],
      ['add', [1, 1]],
    ]);
    expect(outcomes.map(({ result, error }) => result ?? error.code)).toEqual([2, 2, -32009]);
    expect(outcomes[2].error.data.retryAfter).toBeGreaterThan(20_000);
  });

  it('logs the same calls on both sides, with secrets redacted', async () => {
    const entries = [];
    const math = await client('logged', {
      token: 'hunter2',
      accessLog: new AccessLogHandler((_, entry) => entries.push(entry)),
    });
    await math.call('echo', [{ password: 'hunter2' }]);
    await math.call('divide', { a: 1, b: 0 }).catch(() => {});
    await math.batch([['add', [1, 2]]]);
    await math.notify('nothing');
    const own = [...entries];
    await expect.poll(() => math.call('events')).toHaveLength(7);
    for (const log of [own, await math.call('events')]) {
      expect(log).toMatchObject([
        {
          direction: 'REQUEST',
          method: 'echo',
          id: 1,
          transport: name,
          requestBody: expect.stringContaining('"password":"[redacted]"'),
        },
        {
          direction: 'RESPONSE',
          method: 'echo',
          id: 1,
          duration: expect.any(Number),
          responseBody: expect.stringContaining('[redacted]'),
        },
        { direction: 'REQUEST', method: 'divide' },
        { direction: 'RESPONSE', error: { code: -32000, message: 'Division by zero' } },
        { direction: 'REQUEST', method: 'add' },
        { direction: expect.stringContaining('RESPONSE'), responseBody: expect.stringContaining('"result":3') },
        { direction: 'NOTIFICATION', method: 'nothing' },
      ]);
      expect(JSON.stringify(log)).not.toContain('hunter2');
    }
    expect(own[5].direction).toBe('BATCH RESPONSE');
  });
}
