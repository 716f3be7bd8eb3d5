import { Readable } from 'node:stream';
import { connect, router, serve } from 'trunkline';
import { expect, it } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';

async function start(scheme, preset, options) {
  const service = createService(preset);
  const server = closing(await serve(service.evaluator, `${scheme}://127.0.0.1:0`, service.options));
  return closing(connect(server.url, options));
}
const outcomes = async (calls) => (await Promise.allSettled(calls)).map((each) => each.value ?? each.reason.code);

it('a call that is too deep fails alone in an automatic batch', async () => {
  const client = await start('http', 'tight', { autoBatch: true });
  const deep = JSON.parse('['.repeat(20) + ']'.repeat(20));
  expect(await outcomes([[1], deep, [3]].map((params) => client.call('echo', params)))).toEqual([1, -32600, 3]);
});

it("an automatic batch that is past the server's limits is sent again call by call", async () => {
  const client = await start('http', 'tight', { autoBatch: true });
  const numbers = [1, 2, 3, 4, 5, 6, 7];
  expect(await outcomes(numbers.map((n) => client.call('echo', [n])))).toEqual(numbers);
});

it.each([
  ['replaces it', async (call, next) => (await next(call)) && []],
  ['throws', async (call, next) => Promise.reject(await next(call).then(() => new Error('no')))],
  ['calls twice', async (call, next) => (await next(call)) && next({ ...call, params: { to: 0 } })],
])('a stream is cancelled when client middleware %s', async (_, drop) => {
  const middleware = [(call, next) => (call.context.streaming ? drop(call, next) : next(call))];
  const client = await start('tcp', 'plain', { middleware, limits: { maxInFlight: 3 } });
  for (let round = 0; round < 4; round++)
    await client
      .stream('count', {})
      .next()
      .catch(() => {});
  await expect.poll(async () => (await client.call('events')).length).toBeGreaterThanOrEqual(4);
});

it('a stream that server middleware drops is released', async () => {
  const source = Readable.from(['a']);
  const middleware = [async (call, next) => (await next(call)) && 'replaced'];
  const server = closing(await serve(router({ file: () => source }), 'tcp://127.0.0.1:0', { middleware }));
  expect(await closing(connect(server.url)).call('file')).toBe('replaced');
  expect(source.destroyed).toBe(true);
});

it('a server whose limits are lifted takes batches and long messages', async () => {
  const limits = { maxDepth: Infinity, maxBatch: Infinity, maxMessageBytes: Infinity };
  const server = closing(await serve(createService().evaluator, 'http://127.0.0.1:0', { limits }));
  const client = closing(connect(server.url));
  const long = 'x'.repeat(100_000);
  expect([await client.call('echo', [long]), await client.batch([['echo', [long], 1]])]).toEqual([
    long,
    [{ id: 1, result: long }],
  ]);
});
