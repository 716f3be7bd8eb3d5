import superjson from 'superjson';
import { connect, router, serve } from 'trunkline';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { all } from '../support/items.ts';

const AT = new Date('2031-04-05T06:07:08.009Z');
const ROW = {
  at: AT,
  total: -(2n ** 70n),
  bytes: Uint8Array.of(0, 255),
  file: Buffer.from('é'),
  byDay: new Map([[AT, new Set([1n, undefined])]]),
  missing: undefined,
  edges: [Number.NaN, Infinity, -Infinity, undefined],
  lookalike: { $values: 'Date', text: AT.toISOString() },
};
const rich = { values: 'rich' };

export function valueTests({ client, twoWay }) {
  it('carries rich values in params, results, batches, items and error data', async () => {
    const math = await client('plain', rich);
    expect(await math.call('kinds', [AT, 1n, new Map(), undefined])).toEqual(['Date', 'BigInt', 'Map', 'Undefined']);
    expect(await math.call('echo', [ROW])).toStrictEqual(ROW);
    expect(await math.call('nothing')).toBe(undefined);
    const [echoed, refused] = await math.batch([
      ['echo', [AT]],
      ['refuseWith', [ROW]],
    ]);
    expect(echoed.result).toStrictEqual(AT);
    expect(refused.error.data).toStrictEqual(ROW);
    const items = [ROW, undefined, Uint8Array.of(1), 2n];
    expect(await all(math.stream('each', items))).toStrictEqual(items);
    expect(await math.call('each', items)).toStrictEqual(items);
    expect(await all(math.stream('nothing'))).toEqual([]);
    await math.notify('note', [AT]);
    await expect.poll(() => math.call('events')).toStrictEqual([AT]);
  });

  it('answers richly only a call that asked, through a gateway too', async () => {
    const gateway = closing(await serve(await client(), 'tcp://127.0.0.1:0'));
    const [asking, plain] = [rich, {}].map((options) => closing(connect(gateway.url, options)));
    expect(await asking.call('echo', [ROW])).toStrictEqual(ROW);
    expect(await all(asking.stream('each', [ROW]))).toStrictEqual([ROW]);
    await asking.call('note', [AT]);
    expect(await plain.call('events')).toEqual([AT.toISOString()]);
  });

  it('refuses a bigint with too many digits, on the side whose limit it breaks', async () => {
    const huge = 10n ** 4096n;
    await expect((await client('plain', rich)).call('echo', [huge])).rejects.toThrow('limits.maxDigits (4096)');
    const lax = await client('tight', rich);
    await expect(lax.call('echo', [10n ** 20n])).rejects.toMatchObject({
      code: -32600,
      message: expect.stringContaining('maxDigits'),
    });
    expect(await lax.call('echo', [10n ** 20n - 1n])).toBe(10n ** 20n - 1n);
  });

  it('works with a json that wraps its value: calls, batches, streams and cancels', async () => {
    const math = await client('wrapped', { json: superjson, deadlines: true });
    expect(await math.call('echo', [AT])).toStrictEqual(AT);
    expect(
      await math.batch([
        ['echo', [1n], 'a'],
        ['refuseWith', [AT]],
      ]),
    ).toMatchObject([{ id: 'a', result: 1n }, { error: { code: 42, data: AT } }]);
    for await (const n of math.stream('count', {}, { window: 2 })) if (n === 9) break;
    await expect.poll(() => math.call('events')).toEqual(['finally']);
  });

  if (twoWay) {
    it('carries rich values in a call back to the client', async () => {
      const math = await client('plain', { ...rich, evaluator: router({ wrap: ([value]) => new Set([value]) }) });
      expect(await math.call('callBack', ['wrap', [ROW]])).toStrictEqual(new Set([ROW]));
    });
  }
}
