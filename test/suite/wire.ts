import { expect, it } from 'vitest';
import cases from './wire-cases.json' with { type: 'json' };

const outline = (reply) => {
  if (Array.isArray(reply)) return reply.map(outline);
  expect(reply.jsonrpc).toBe('2.0');
  return 'error' in reply ? { error: reply.error.code, id: reply.id } : { result: reply.result, id: reply.id };
};

export function wireTests({ start }) {
  it('replays every wire case on one connection', async () => {
    const exchange = await (await start()).raw();
    for (const { name, send, expect: expected, contains } of cases) {
      const reply = await exchange(send);
      if (contains) expect.soft(reply, name).toContain(contains);
      else expect.soft(reply === undefined ? null : outline(JSON.parse(reply)), name).toEqual(expected);
    }
  });

  it('refuses a batch past maxBatch with one error, and runs none of it', async () => {
    const exchange = await (await start('tight')).raw();
    const reply = JSON.parse(
      await exchange(JSON.stringify(Array(6).fill({ jsonrpc: '2.0', method: 'note', params: ['ran'], id: 1 }))),
    );
    expect(reply).toMatchObject({ id: null, error: { code: -32600, message: expect.stringContaining('maxBatch') } });
    expect(JSON.parse(await exchange('{"jsonrpc":"2.0","method":"events","id":1}')).result).toEqual([]);
  });
}
