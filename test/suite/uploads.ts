import { createHash, randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, serve } from 'trunkline';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { all } from '../support/items.ts';

const BYTES = randomBytes(700_001);
const DIGEST = createHash('sha256').update(BYTES).digest('hex');

/** A source with no end, which reports how far it was read. */
function endless() {
  const state = { read: 0, stopped: false };
  state.source = (async function* () {
    try {
      for (; ; state.read++) yield Buffer.alloc(65_536);
    } finally {
      state.stopped = true;
    }
  })();
  return state;
}

export function uploadTests({ client, inBrowser }) {
  it('takes bytes from any source, in pieces that fit the limit', async () => {
    const math = await client('tight', { limits: { maxMessageBytes: 20_000 } });
    const halves = () => [BYTES.subarray(0, 5), BYTES.subarray(5)];
    for (const upload of [BYTES, halves(), Readable.from(halves()), new Blob([BYTES]), new Blob([BYTES]).stream()])
      expect(await math.call('digest', [], { upload })).toBe(DIGEST);
  });

  it('takes items, none at all, and rich ones', async () => {
    const items = Array.from({ length: 50 }, (_, n) => ({ n }));
    const math = await client('plain', { values: 'rich', autoBatch: true });
    for (const upload of [items, [], [new Date(0), 1n, undefined]])
      expect(await math.call('gather', [], { upload })).toStrictEqual(upload);
  });

  it('goes with a stream, and through a gateway', async () => {
    const math = await client();
    const relay = closing(connect(closing(await serve(math, 'tcp://127.0.0.1:0')).url));
    const numbers = Array.from({ length: 100 }, (_, n) => n);
    for (const each of [math, relay])
      expect(await all(each.stream('doubled', [], { upload: numbers }))).toEqual(numbers.map((n) => n * 2));
    expect(await relay.call('digest', [], { upload: BYTES })).toBe(DIGEST);
  });

  it.skipIf(inBrowser).each([
    ['is slow', true],
    ['has left it', false],
  ])('is paused by a handler that %s, and stopped by its answer', async (_, staysInLoop) => {
    const math = await client();
    const state = endless();
    const call = math.call('first', ['gate', staysInLoop], { upload: state.source });
    await expect.poll(() => math.call('events')).toEqual(['holding']);
    const growth = async (before = state.read) => (await sleep(400)) ?? state.read - before;
    await expect.poll(growth, { timeout: 5000 }).toBe(0);
    expect(state.read).toBeLessThan(400);
    await math.call('open', ['gate']);
    expect(await call).toBe('gate');
    await expect.poll(() => state.stopped).toBe(true);
  });

  it.skipIf(inBrowser)('is not read until the call is let in, so a stale token is renewed', async () => {
    const tokens = ['stale', 'fresh'];
    const math = await client('token', { token: () => tokens.shift() });
    expect(await math.call('gather', [], { upload: [1, 2].values() })).toEqual([1, 2]);
    const file = createReadStream(new URL(import.meta.url));
    const refused = math.call('gather', [], { upload: file, meta: { authorization: 'none' } });
    await expect(refused).rejects.toMatchObject({ code: -32001 });
    expect([file.bytesRead, file.destroyed]).toEqual([0, true]);
  });

  it.skipIf(inBrowser)('throws in the handler when its source fails, and rejects with that failure', async () => {
    const math = await client();
    async function* upload() {
      yield 1;
      await expect.poll(() => math.call('events')).toEqual(['item']);
      throw new Error('The disk broke');
    }
    await expect(math.call('gather', [], { upload: upload() })).rejects.toThrow('The disk broke');
    await expect.poll(() => math.call('events')).toEqual(['item', 'cut -32800']);
    await expect(math.call('digest', [], { upload: createReadStream('/no/such/file') })).rejects.toMatchObject({
      code: 'ENOENT',
    });
  });

  it('may outlast its time-out while it moves, or waits for its source', async () => {
    const math = await client('plain', { middleware: [(call, next) => next(call)] });
    await math.call('add', [1, 1]);
    async function* upload() {
      yield 1;
      await sleep(1500);
      yield 2;
    }
    expect(await math.call('gather', [], { upload: upload(), timeout: 1000 })).toEqual([1, 2]);
  });

  it.skipIf(inBrowser)('does not time out while its handler reads, however slowly', async () => {
    const math = await client();
    await math.call('add', [1, 1]);
    expect(await math.call('chew', [100], { upload: Array(16).fill(1), timeout: 1000 })).toBe(16);
  });

  it('says so when there is none, or when it cannot be sent', async () => {
    const math = await client();
    await expect(math.call('gather')).rejects.toMatchObject({
      code: -32602,
      message: expect.stringContaining('upload'),
    });
    await expect(math.call('missing', [], { upload: [1] })).rejects.toMatchObject({ code: -32601 });
    await expect(math.call('gather', [], { upload: 'text' })).rejects.toThrow('An upload must be');
    await expect(math.notify('gather', [], { upload: [1] })).rejects.toThrow('notification');
  });
}
