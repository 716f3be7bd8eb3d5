import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { connect, router } from 'trunkline';
import { fetchHandler, HttpServer } from 'trunkline/http';
import { describe, expect, it, onTestFinished } from 'vitest';

const api = router({
  echo: (params) => params,
  async *count() {
    yield* [1, 2];
  },
});
const { handler } = new HttpServer(api);

const hosts = {
  'node:http': () => createServer(handler),
  Express: () => createServer(express().post('/rpc', handler)),
  'Express after express.json()': () => createServer(express().use(express.json()).post('/rpc', handler)),
  'Express after express.raw()': () => createServer(express().use('/rpc', express.raw({ type: '*/*' }), handler)),
  Fastify: async () => (await Fastify().post('/rpc', handler).ready()).server,
  'Fastify with no parser': async () => {
    const app = Fastify();
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', (_request, _body, done) => done(null));
    return (await app.post('/rpc', handler).ready()).server;
  },
  Hono: () => {
    const rpc = fetchHandler(api);
    return createServer(getRequestListener(new Hono().post('/rpc', (c) => rpc(c.req.raw)).fetch));
  },
};

async function start(create) {
  const server = await create();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/rpc`;
}

describe.each(Object.entries(hosts))('mounted in %s', (_, create) => {
  it('answers calls, batches, notifications and streams', async () => {
    const client = connect(await start(create));
    expect(await client.call('echo', ['ü'])).toEqual(['ü']);
    expect(await client.batch([['echo', [1]], ['gone']])).toMatchObject([{ result: [1] }, { error: { code: -32601 } }]);
    await client.notify('echo');
    const items = [];
    for await (const item of client.stream('count')) items.push(item);
    expect(items).toEqual([1, 2]);
  });

  it("refuses another site's page", async () => {
    const headers = { origin: 'https://other.example', 'content-type': 'application/json' };
    expect((await fetch(await start(create), { method: 'POST', headers, body: '{}' })).status).toBe(403);
  });
});

it('finds endpoints below a mount point, prefers rawBody, and refuses calls once closed', async () => {
  const server = new HttpServer([{ path: '/v1', evaluator: api }]);
  const verify = (request, _, bytes) => Object.assign(request, { rawBody: bytes });
  const url = await start(() => createServer(express().use('/rpc', express.json({ verify }), server.handler)));
  const body = '{"jsonrpc":"2.0","method":"echo","id":9007199254740993}';
  const response = await fetch(`${url}/v1`, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  expect(await response.text()).toMatch(/^(?=.*"result":null).*9007199254740993/);
  await server.close();
  await expect(connect(`${url}/v1`).call('echo')).rejects.toMatchObject({ code: -32009 });
});

it.each([false, true])('never runs what a form parser has altered (extended: %s)', async (extended) => {
  const url = await start(() => createServer(express().use(express.urlencoded({ extended })).post('/rpc', handler)));
  const bareCurl = async (params) => {
    const body = JSON.stringify({ jsonrpc: '2.0', method: 'echo', params, id: 1 });
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    return (await fetch(url, { method: 'POST', headers, body })).json();
  };
  expect((await bareCurl({ text: 'a=é' })).result).toEqual({ text: 'a=é' });
  for (const text of ['+49', 'a%41', 'a&1']) {
    expect((await bareCurl({ text })).error.message).toContain('content-type: application/json');
  }
});
