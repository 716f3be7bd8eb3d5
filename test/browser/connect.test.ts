import { serve } from 'trunkline';
import { connect } from 'trunkline/browser';
import { expect, it } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';
import { bundle } from './bundle.ts';

it("bundles for a browser, and reads Node's globals only where they exist", async () => {
  const script = await bundle();
  expect(script).toContain('connect');
  expect(script).not.toMatch(/["']node:|(?<![.\w])(Buffer|process)\./);
});

it('names a URL that it cannot use, and never its password', () => {
  expect(() => connect('tcp://127.0.0.1:1')).toThrow('expected a URL with http: https: ws: wss:');
  expect(() => connect('/rpc')).toThrow('Cannot use "/rpc"');
  expect(() => connect('http://u:hunter2@127.0.0.1:1')).toThrow(
    /^A URL cannot hold a user or password here: use token$/,
  );
});

it("sends its headers and credentials through the user's own fetch, and lets metadata win", async () => {
  const { url } = closing(await serve(createService().evaluator, 'http://127.0.0.1:0'));
  const seen = [];
  const client = connect(url, {
    headers: { 'X-App': 'shop', Who: 'nobody' },
    credentials: 'include',
    fetch: (to, init) => seen.push(init.credentials) && fetch(to, init),
  });
  expect((await client.call('context', [], { meta: { who: 'me' } })).meta).toMatchObject({
    'x-app': 'shop',
    who: 'me',
  });
  expect(seen).toEqual(['include']);
});

it('shows the status and the body of a reply that is not JSON-RPC', async () => {
  const client = connect('http://127.0.0.1:1', { fetch: async () => new Response('<h1>Down</h1>', { status: 502 }) });
  await expect(client.call('add')).rejects.toMatchObject({ code: 'BAD_RESPONSE', status: 502, body: '<h1>Down</h1>' });
});

it('reads a stream that comes a byte at a time, with CRLF, blank lines and no last newline', async () => {
  const item = '{"jsonrpc":"2.0","method":"$/item","params":{"id":1,"value":"é😀"}}';
  const bytes = Buffer.from(`${item}\r\n\r\n\n${item}\n{"jsonrpc":"2.0","result":null,"id":1}`);
  const body = ReadableStream.from(Array.from(bytes, (byte) => Uint8Array.of(byte)));
  const headers = { 'content-type': 'application/x-ndjson' };
  const client = connect('http://127.0.0.1:1', { fetch: async () => new Response(body, { headers }) });
  const items = [];
  for await (const value of client.stream('any')) items.push(value);
  expect(items).toEqual(['é😀', 'é😀']);
});
