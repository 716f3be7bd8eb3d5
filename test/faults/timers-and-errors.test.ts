import { fileURLToPath } from 'node:url';
import { RpcError, router } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { MemoryClient } from 'trunkline/testing';
import { afterEach, expect, it, vi } from 'vitest';
import { closing } from '../support/cleanup.ts';

afterEach(() => vi.useRealTimers());

it('a reply that is in the socket when a stall ends wins over its time-out', async () => {
  const pool = closing(
    new ChildProcessClient(fileURLToPath(new URL('../fixtures/service-worker.ts', import.meta.url))),
  );
  await pool.call('add', [1, 1]);
  const call = pool.call('add', [2, 3], { timeout: 1000 });
  await new Promise(setImmediate);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
  expect(await call).toBe(5);
});

it('a MemoryClient answers under fake timers, and times out when they are advanced', async () => {
  vi.useFakeTimers();
  const client = new MemoryClient(router({ ping: () => 'pong', hang: () => new Promise(() => {}) }));
  expect(await client.call('ping')).toBe('pong');
  const hung = client.call('hang').catch((error) => error.code);
  await vi.advanceTimersByTimeAsync(31_000);
  expect(await hung).toBe('TIMEOUT');
});

it.each([{}, { retry: { attempts: 2 }, token: () => 'a', middleware: [(call, next) => next(call)] }])(
  "an RpcError names its method and shows its caller's stack (%#)",
  async (options) => {
    const client = new MemoryClient(router({}), options);
    async function placeOrder() {
      await client.call('missing');
    }
    const error = await placeOrder().catch((thrown) => thrown);
    expect([error.method, error.stack]).toEqual(['missing', expect.stringContaining('placeOrder')]);
  },
);

it('a code that is text is reported on the server', async () => {
  const onError = vi.fn();
  const find = () => Promise.reject(new RpcError('NOT_FOUND', 'No such order'));
  await expect(new MemoryClient(router({ find }), { server: { onError } }).call('find')).rejects.toMatchObject({
    code: -32603,
  });
  expect(onError.mock.calls[0][0].message).toContain('"NOT_FOUND"');
});

it('apply, call and bind on an api function call it, and methods with those names still work', async () => {
  const { api } = new MemoryClient(router({ add: ([a, b]) => a + b, job: { apply: ({ id }) => `applied ${id}` } }));
  const self = { some: 'object' };
  const sums = [api.add.apply(self, [[1, 2]]), api.add.call(self, [1, 2]), api.add.bind(null)([1, 2])];
  expect(await Promise.all(sums)).toEqual([3, 3, 3]);
  expect(await api.job.apply({ id: 7 }, { timeout: 5000 })).toBe('applied 7');
});
