import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { RpcError, router } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import { expect, it, vi } from 'vitest';
import { scratch } from '../support/cleanup.ts';

it.each(['middleware', 'view', 'response'])('outlives a file that fails to open while %s has it', async (who) => {
  const onError = vi.fn();
  let closed = null;
  const api = router({
    async file() {
      const stream = createReadStream(join(scratch(), 'missing'));
      closed = new Promise((resolve) => stream.on('close', resolve));
      return stream;
    },
  });
  if (who !== 'middleware') api.on(who, () => closed);
  const middleware = who === 'middleware' ? [(call, next) => next(call).finally(() => closed)] : [];
  const client = new MemoryClient(api, { server: { middleware, onError } });
  await expect(client.stream('file').next()).rejects.toMatchObject({ code: -32603 });
  expect(onError.mock.calls[0][0].code).toBe('ENOENT');
});

it.each([
  ['after the handler has given it', (call, next) => next(call)],
  ['before the handler has given it', async (call, next) => void next(call)],
])('stops a stream whose call middleware fails %s', async (_, first) => {
  const source = new PassThrough();
  const closed = once(source, 'close');
  const api = router({ rows: () => new Promise((resolve) => setImmediate(resolve, source)) });
  const refuse = (call, next) => first(call, next).then(() => Promise.reject(new RpcError(1, 'No')));
  await expect(new MemoryClient(api, { server: { middleware: [refuse] } }).call('rows')).rejects.toThrow('No');
  await closed;
});

it('cancels a web stream that is waiting for data', async () => {
  const cancel = vi.fn();
  const api = router({ rows: () => new ReadableStream({ start: (controller) => controller.enqueue(1), cancel }) });
  const rows = new MemoryClient(api).stream('rows');
  expect((await rows.next()).value).toBe(1);
  await rows.return();
  await expect.poll(() => cancel.mock.calls).toHaveLength(1);
});
