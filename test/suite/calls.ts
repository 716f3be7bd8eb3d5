import { once } from 'node:events';
import { RpcError, TransportError } from 'trunkline';
import { expect, it } from 'vitest';

export function callTests({ client, name, cancels }) {
  it('calls by position, by name and through api', async () => {
    const math = await client();
    expect(await math.call('add', [2, 3])).toBe(5);
    expect(await math.call('divide', { a: 1, b: 4 })).toBe(0.25);
    expect(await math.api.math.double([4])).toBe(8);
    expect(await math.call('nothing')).toBeNull();
    expect(await math.call('context')).toMatchObject({ transport: name });
    const text = `line\nbreak \u2028 é€😀 \ud800 ${'ж'.repeat(300_000)}`;
    expect(await math.call('echo', [text])).toBe(text);
  });

  it('keeps large messages apart when several are on their way at once', async () => {
    const math = await client();
    const texts = ['a', 'é', 'b', '😀', 'c'].map((char, at) => char.repeat(1_500_000 - at * 200_000));
    const echoes = await Promise.all(texts.map((text) => math.call('echo', [text])));
    expect(echoes.map((echo, at) => echo === texts[at])).toEqual(texts.map(() => true));
  });

  it('gives each of many calls its own answer', async () => {
    const math = await client();
    const numbers = Array.from({ length: 300 }, (_, n) => n);
    expect(await Promise.all(numbers.map((n) => math.call('delay', [n % 5, n])))).toEqual(numbers);
  });

  it('runs a notification, and does not wait for its handler', async () => {
    const math = await client();
    expect(await math.notify('wait', ['gate'])).toBeUndefined();
    await expect.poll(() => math.call('events')).toEqual(['waiting gate']);
    await math.call('open', ['gate']);
  });

  it("passes on an RpcError's code, message and data", async () => {
    const error = await (await client()).call('divide', { a: 1, b: 0 }).catch((caught) => caught);
    expect(error).toBeInstanceOf(RpcError);
    expect(error).toMatchObject({ code: -32000, message: 'Division by zero', data: { a: 1 } });
  });

  it('hides any other error from the caller, and gives it to onError', async () => {
    const math = await client();
    const error = await math.call('crash').catch((caught) => caught);
    expect(error.toJSON()).toEqual({ code: -32603, message: 'Internal error' });
    await expect(math.call('cycle')).rejects.toMatchObject({ code: -32603 });
    expect(await math.call('events')).toEqual([
      'onError crash: secret detail',
      'onError cycle: Converting circular structure to JSON',
    ]);
  });

  it('rejects params that cannot be sent, and goes on', async () => {
    const math = await client();
    await expect(math.call('echo', [1n])).rejects.toThrow(/BigInt/);
    await expect(math.call('echo', 'text')).rejects.toThrow(/must be an array or an object/);
    expect(await math.call('add', [1, 1])).toBe(2);
  });

  it("gives a batch's outcomes in call order, under the caller's ids", async () => {
    const math = await client();
    const outcomes = await math.batch([
      ['delay', [20, 'slow'], 'a'],
      ['divide', { a: 1, b: 0 }, 0],
      ['context', [], 'b'],
      ['add', [1, 2]],
    ]);
    expect(outcomes).toEqual([
      { id: 'a', result: 'slow' },
      { id: 0, error: expect.objectContaining({ code: -32000 }) },
      { id: 'b', result: expect.objectContaining({ id: 'b' }) },
      { id: expect.any(Number), result: 3 },
    ]);
    expect(await math.batch([])).toEqual([]);
  });

  it('stands a generated id in for one that is in flight', async () => {
    const [first, second] = await (await client()).batch([
      ['context', [], 'same'],
      ['context', [], 'same'],
    ]);
    expect([first.id, second.id, first.result.id]).toEqual(['same', 'same', 'same']);
    expect(second.result.id).toEqual(expect.any(Number));
  });

  it("times out, and aborts the handler's signal", async () => {
    const math = await client();
    await math.call('add', [1, 1]);
    const error = await math.call('hang', ['a'], { timeout: 500 }).catch((caught) => caught);
    expect(error).toBeInstanceOf(TransportError);
    expect(error).toMatchObject({
      code: 'TIMEOUT',
      sent: true,
      method: 'hang',
      message: expect.stringContaining('"hang"'),
    });
    await expect.poll(() => math.call('events')).toEqual(['started a', 'aborted a']);
  });

  it("rejects with its signal's reason, before or after it has left", async () => {
    const math = await client();
    const controller = new AbortController();
    const reason = new Error('changed my mind');
    const call = math.call('hang', ['a'], { signal: controller.signal });
    await expect.poll(() => math.call('events')).toEqual(['started a']);
    controller.abort(reason);
    await expect(call).rejects.toBe(reason);
    await expect(math.call('note', ['ran'], { signal: controller.signal })).rejects.toBe(reason);
    await expect.poll(() => math.call('events')).toEqual(cancels ? ['started a', 'aborted a'] : ['started a']);
  });

  it('rejects what is pending with CLOSED, and closes twice', async () => {
    const math = await client();
    const call = math.call('hang', ['a']).catch((caught) => caught);
    await expect.poll(() => math.call('events')).toEqual(['started a']);
    await Promise.all([math.close(), math.close()]);
    expect(await call).toMatchObject({ code: 'CLOSED', sent: true });
    await expect(math.call('add', [1, 1])).rejects.toMatchObject({ code: 'CLOSED', sent: false });
  });

  it('connects once, and reports it', async () => {
    const math = await client();
    const seen = [];
    math.on('connected', () => seen.push('connected')).on('disconnected', () => seen.push('disconnected'));
    await Promise.all([once(math, 'connected'), math.connect(), math.call('add', [1, 1]), math.call('add', [1, 1])]);
    await math.close();
    expect(seen).toEqual(['connected', 'disconnected']);
  });
}
