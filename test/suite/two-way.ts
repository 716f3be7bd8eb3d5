import { RpcError, router } from 'trunkline';
import { expect, it } from 'vitest';

export function twoWayTests({ client }) {
  const heard = [];
  const evaluator = router({
    square: async ([n]) => n * n,
    viaServer: ([n], { peer }) => peer.call('add', [n, 1]),
    refuse: () => {
      throw new RpcError(7, 'No');
    },
    heard: ([text]) => void heard.push(text),
    async *letters() {
      yield* 'abc';
    },
  });

  it("lets a handler call, notify and stream from the client's evaluator", async () => {
    const math = await client('plain', { evaluator });
    expect(await math.call('callBack', ['square', [7]])).toBe(49);
    expect(await math.call('callBack', ['viaServer', [7]])).toBe(8);
    await expect(math.call('callBack', ['refuse'])).rejects.toMatchObject({ code: 7 });
    expect(await math.call('streamBack')).toEqual(['a', 'b', 'c']);
    await math.call('tell');
    expect(heard).toEqual(['hello']);
  });

  it('answers -32601 for a client that has no evaluator', async () => {
    await expect((await client()).call('callBack', ['square', [7]])).rejects.toMatchObject({ code: -32601 });
  });

  it('does not deadlock when every running handler waits for the client', async () => {
    const math = await client('tight', { evaluator });
    const numbers = Array.from({ length: 200 }, (_, n) => n);
    await Promise.all(numbers.map((n) => math.notify('noteCallBack', [n])));
    expect(await Promise.all(numbers.map((n) => math.call('callBack', ['square', [n]])))).toEqual(
      numbers.map((n) => n * n),
    );
    expect(await math.call('events')).toHaveLength(200);
  });

  it('cancels one of the ids 0, "", 1 and "1" and leaves the others', async () => {
    const math = await client();
    const ids = [0, '', 1, '1'];
    const controllers = ids.map(() => new AbortController());
    for (const [at, id] of ids.entries())
      math.batch([['hang', [at], id]], { signal: controllers[at].signal }).catch(() => {});
    await expect.poll(() => math.call('events')).toHaveLength(4);
    for (const at of [3, 0, 2, 1]) {
      const before = await math.call('events');
      controllers[at].abort();
      expect(await math.call('events')).toEqual([...before, `aborted ${at}`]);
    }
  });
}
