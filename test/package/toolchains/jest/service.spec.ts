import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { connect, discover, RpcError, router, serve, TransportError } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { MemoryClient } from 'trunkline/testing';

const api = router({
  add: ([a, b]: [number, number]) => a + b,
  refuse() {
    throw new RpcError(7, 'No');
  },
  async *bytes() {
    yield Buffer.from('abc');
  },
});

test.each(['http', 'ws', 'tcp'])('calls, streams and fails over %s', async (scheme) => {
  const server = await serve(api, `${scheme}://127.0.0.1:0`);
  const { url } = server;
  const client = connect<typeof api>(url);
  const sum: number = await client.api.add([2, 3]);
  expect(sum).toBe(5);
  await expect(client.call('refuse')).rejects.toBeInstanceOf(RpcError);
  const chunks = [];
  for await (const chunk of client.stream('bytes')) chunks.push(chunk);
  expect(Buffer.concat(chunks).toString()).toBe('abc');
  await expect(serve(api, url)).rejects.toMatchObject({ code: 'EADDRINUSE' });
  await client.close();
  await server.close();

  const late = connect(url, { timeout: 10_000 });
  const error = await late.call('add').catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(TransportError);
  expect(error).toMatchObject({ code: 'UNREACHABLE', message: expect.stringContaining('refused') });
  await late.close();
});

test('infers the types of a call', async () => {
  // @ts-expect-error: there is no such method
  await expect(new MemoryClient(api).call('subtract')).rejects.toMatchObject({ code: -32601 });
});

test('finds TypeScript handlers', async () => {
  const found = await discover('handlers/*.ts', { cwd: __dirname });
  expect(await new MemoryClient(found).call('double', [4])).toBe(8);
});

test('starts a pool', async () => {
  const pool = new ChildProcessClient(join(__dirname, 'worker.js'));
  expect(await pool.call('add', [2, 3])).toBe(5);
  await pool.close();
});

test('loads every entry', () => {
  // trunkline/otel needs its optional peer.
  const paths = Object.keys(require('trunkline/package.json').exports).filter((path) => path !== './otel');
  for (const path of paths) expect(Object.keys(require(`trunkline${path.slice(1)}`))).not.toEqual([]);
});
