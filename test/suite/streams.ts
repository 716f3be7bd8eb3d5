import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';

async function collect(stream, items = []) {
  for await (const item of stream) items.push(item);
  return items;
}

export function streamTests({ client }) {
  it('delivers every item in order, past many windows', async () => {
    const math = await client();
    expect(await collect(math.stream('count', { to: 1000 }))).toEqual(Array.from({ length: 1000 }, (_, n) => n));
    expect(await collect(math.stream('count', { to: 3 }, { window: 1 }))).toEqual([0, 1, 2]);
    expect(await collect(math.stream('count', { to: 0 }))).toEqual([]);
  });

  it('carries bytes as bytes', async () => {
    const items = await collect((await client()).stream('bytes'));
    expect(items.map((item) => (item instanceof Uint8Array ? [...item] : item))).toEqual([
      [0, 10, 255],
      { between: true },
      [195, 169],
    ]);
  });

  it('reads a plain result as a stream, and a stream as a plain result within the size limit', async () => {
    const math = await client('tight');
    expect(await collect(math.stream('echo', [[1, 2]]))).toEqual([1, 2]);
    expect(await collect(math.stream('add', [1, 2]))).toEqual([3]);
    expect(await math.call('bytes')).toEqual(['AAr/', { between: true }, 'w6k=']);
    await expect(math.call('count', {})).rejects.toMatchObject({
      code: -32603,
      message: expect.stringContaining('maxMessageBytes'),
    });
    await expect.poll(() => math.call('events')).toEqual(['finally']);
  });

  it('delivers the items ahead of an error, then the error', async () => {
    const math = await client();
    const items = [];
    await expect(collect(math.stream('count', { failAt: 3 }), items)).rejects.toMatchObject({ code: -32050 });
    expect(items).toEqual([0, 1, 2]);
    await expect(collect(math.stream('absent'))).rejects.toMatchObject({ code: -32601 });
  });

  it('pauses the producer for a slow reader, holds up no other call, and runs finally when the loop is left', async () => {
    const math = await client();
    for await (const _ of math.stream('count', { pad: 65_536 }, { window: 4 })) {
      let before = -1;
      const stands = async () => {
        const last = before;
        await sleep(100);
        before = await math.call('peak');
        return before === last;
      };
      await expect.poll(stands).toBe(true);
      expect(before).toBeLessThan(500);
      break;
    }
    await expect.poll(() => math.call('events')).toEqual(['finally']);
  });

  it('ends with the reason of its signal, and runs finally', async () => {
    const math = await client();
    const controller = new AbortController();
    const stream = math.stream('count', { pad: 1000 }, { signal: controller.signal });
    await stream.next();
    controller.abort(new Error('enough'));
    await expect(stream.next()).rejects.toThrow('enough');
    await expect.poll(() => math.call('events')).toEqual(['finally']);
  });

  it('counts silence against the time-out, and neither its whole length nor a slow reader', async () => {
    const math = await client();
    await math.connect();
    expect(await collect(math.stream('count', { to: 16, every: 50 }, { timeout: 600 }))).toHaveLength(16);
    const slow = math.stream('count', { to: 5 }, { timeout: 600, window: 1 });
    await slow.next();
    await sleep(700);
    expect(await collect(slow)).toEqual([1, 2, 3, 4]);
    const items = [];
    await expect(collect(math.stream('count', { stallAt: 2 }, { timeout: 600 }), items)).rejects.toMatchObject({
      code: 'TIMEOUT',
    });
    expect(items).toEqual([0, 1]);
  });

  it('fails, and does not just end, when the client is closed', async () => {
    const math = await client();
    const stream = math.stream('count', { stallAt: 1 });
    await stream.next();
    await math.close();
    await expect(stream.next()).rejects.toMatchObject({ code: 'CLOSED' });
  });

  it('passes through middleware on both sides', async () => {
    const seen = [];
    const math = await client('guarded', {
      middleware: [(call, next) => seen.push(call.context.streaming) && next(call)],
    });
    expect(await collect(math.stream('count', { to: 100 }))).toHaveLength(100);
    expect(seen).toEqual([true]);
  });
}
