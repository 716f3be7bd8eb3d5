import { bearerAuth, connect, router, serve } from 'trunkline';
import { openRpcDocument } from 'trunkline/openrpc';
import { ChildProcessClient } from 'trunkline/process';
import { describe, expect, it } from 'vitest';
import { lacksBroker, queueUrl, uniqueQueue } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import library from './fixtures/library.ts';

const TCP = 'tcp://127.0.0.1:0';
const document = openRpcDocument(library);

async function clientOf(service, url, options, clientOptions) {
  return closing(connect(closing(await serve(service, url, options)).url, clientOptions));
}

describe('rpc.discover', async () => {
  it.each(['http', 'tcp', 'ws'])('describes a router over %s, unasked', async (scheme) => {
    const client = await clientOf(library, `${scheme}://127.0.0.1:0`);
    expect(await client.call('rpc.discover')).toEqual(document);
  });

  it.skipIf(await lacksBroker())('describes a router over RabbitMQ', async () => {
    const client = await clientOf(library, queueUrl(uniqueQueue()));
    expect(await client.call('rpc.discover')).toEqual(document);
  });

  it("describes a worker pool's router, with the title of the server in front", async () => {
    const pool = closing(new ChildProcessClient(new URL('./fixtures/library.ts', import.meta.url), { workers: 2 }));
    const client = await clientOf(pool, TCP, { discovery: { title: 'Pool' } });
    expect(await client.call('rpc.discover')).toEqual({ ...document, info: { ...document.info, title: 'Pool' } });
  });

  it('passes through a gateway', async () => {
    const info = { title: 'Library', version: '2.0.0', description: 'Lends books.' };
    const client = await clientOf(await clientOf(library, TCP, { discovery: info }), 'http://127.0.0.1:0');
    expect(await client.call('rpc.discover')).toEqual({ ...document, info });
  });

  it('needs the token that the methods need', async () => {
    const middleware = [bearerAuth({ verify: (token) => (token === 'secret' ? 'reader' : undefined) })];
    const { url } = closing(await serve(library, TCP, { middleware }));
    await expect(closing(connect(url)).call('rpc.discover')).rejects.toMatchObject({ code: -32001 });
    expect(await closing(connect(url, { token: 'secret' })).call('rpc.discover')).toEqual(document);
  });

  it('can be turned off, on a gateway too', async () => {
    for (const service of [library, await clientOf(library, TCP)]) {
      const client = await clientOf(service, TCP, { discovery: false });
      await expect(client.call('rpc.discover')).rejects.toMatchObject({ code: -32601 });
    }
  });

  it("gives way to a router's own", async () => {
    const client = await clientOf(router({ 'rpc.discover': () => 'mine' }), TCP);
    expect(await client.call('rpc.discover')).toBe('mine');
  });
});
