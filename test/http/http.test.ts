import { once } from 'node:events';
import { request } from 'node:http';
import { connect as connectSocket } from 'node:net';
import { text } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { AccessLogHandler, connect, serve } from 'trunkline';
import { HttpClient, HttpServer } from 'trunkline/http';
import { Agent } from 'undici';
import { describe, expect, it } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { certificate } from '../support/certificate.ts';
import { closing } from '../support/cleanup.ts';
import { fakeHttp, resultFor } from '../support/fake-servers.ts';
import { lacks } from '../support/programs.ts';

const start = async (options) =>
  closing(await new HttpServer(createService().evaluator, { onError() {}, ...options }).listen());
const call = (method, extra = { id: 1 }) => JSON.stringify({ jsonrpc: '2.0', method, params: [1, 2], ...extra });

async function send(url, body, { method = 'POST', headers } = {}) {
  const [response] = await once(request(url, { method, headers }).end(body), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

describe('the server', () => {
  it.each([
    [200, 'a result', call('add')],
    [200, 'an unknown method', call('absent')],
    [200, 'broken JSON', '{'],
    [200, 'an empty body', ''],
    [200, 'a batch with a crash', `[${call('crash')}]`],
    [500, 'a lone crash', call('crash')],
    [204, 'a notification', call('crash', {})],
    [413, 'a body past the limit', 'x'.repeat(2000)],
  ])('answers %i for %s', async (status, _, body) => {
    const response = await send((await start({ limits: { maxMessageBytes: 1000 } })).url, body);
    expect(response.status).toBe(status);
    expect(response.body).toMatch(status === 204 ? /^$/ : /"jsonrpc":"2.0"/);
  });

  it('answers 405 with Allow to other methods', async () => {
    expect(await send((await start()).url, '', { method: 'GET' })).toMatchObject({
      status: 405,
      headers: { allow: 'POST' },
    });
  });

  it('refuses bytes that are not UTF-8', async () => {
    const { body } = await send((await start()).url, Buffer.from(call('é'), 'latin1'));
    expect(JSON.parse(body).error).toMatchObject({ code: -32700, message: expect.stringContaining('UTF-8') });
  });

  it('reads a request that comes a byte at a time', async () => {
    const body = Buffer.from(call('echo', { params: ['é€😀'], id: 1 }));
    const socket = connectSocket(new URL((await start()).url).port, '127.0.0.1').setNoDelay();
    for (const byte of Buffer.concat([
      Buffer.from(`POST / HTTP/1.1\r\nhost: x\r\nconnection: close\r\ncontent-length: ${body.length}\r\n\r\n`),
      body,
    ])) {
      await turn(socket.write(Buffer.of(byte)));
    }
    expect(await text(socket)).toContain('"result":"é€😀"');
  });

  it('takes metadata from the headers alone', async () => {
    const { body } = await send((await start()).url, call('context', { id: 1, meta: { user: 'admin' } }), {
      headers: { 'X-Trace': 't' },
    });
    expect([JSON.parse(body).result.meta['x-trace'], JSON.parse(body).result.meta.user]).toEqual(['t', undefined]);
  });

  it("serves only its URL's path, and logs the method, URI and status", async () => {
    const entries = [];
    const accessLog = new AccessLogHandler((_, entry) => entries.push(entry));
    const server = closing(await serve(createService().evaluator, 'http://127.0.0.1:0/rpc/', { accessLog }));
    expect(await connect(`${server.url}/?token=abc`).call('add', [1, 2])).toBe(3);
    await expect(connect(`${server.url}x`).call('add', [1, 2])).rejects.toMatchObject({
      code: -32601,
      message: 'Object not found',
    });
    expect(entries.slice(1)).toMatchObject([
      { httpMethod: 'POST', uri: '/rpc/?token=***', status: 200 },
      { uri: '/rpcx', status: 404 },
    ]);
  });

  it('says which address is in use', async () => {
    const { url } = await start();
    await expect(serve(createService().evaluator, url)).rejects.toThrow(
      `Cannot listen on ${new URL(url).host}: it is in use`,
    );
  });
});

describe('the Origin rule', () => {
  it.each([
    [200, 'http://127.0.0.1:PORT', undefined],
    [200, 'http://localhost:PORT', undefined],
    [200, 'https://app.example', undefined],
    [403, 'http://localhost:1', undefined],
    [403, 'https://app.example.evil.example', undefined],
    [403, 'null', undefined],
    [403, 'http://rebound.example:PORT', 'rebound.example:PORT'],
  ])('answers %i to %s', async (status, origin, host) => {
    const { url } = await start({ cors: ['https://app.example/'] });
    const fill = (template) => template.replace('PORT', new URL(url).port);
    const response = await send(url, call('add'), {
      headers: { origin: fill(origin), ...(host && { host: fill(host) }) },
    });
    expect([response.status, response.headers['access-control-allow-origin']]).toEqual([
      status,
      status === 200 ? fill(origin) : undefined,
    ]);
  });

  it('answers a preflight', async () => {
    const headers = { origin: 'https://a.example', 'access-control-request-headers': 'authorization' };
    expect(await send((await start({ cors: '*' })).url, '', { method: 'OPTIONS', headers })).toMatchObject({
      status: 204,
      headers: { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'authorization' },
    });
  });
});

describe('the client', () => {
  it('keeps its connection alive', async () => {
    const server = await start();
    let connections = 0;
    server.on('connected', () => connections++);
    const client = new HttpClient(server.url);
    for (let n = 0; n < 20; n++) await client.call('add', [1, 1]);
    expect(connections).toBeLessThanOrEqual(2);
  });

  it('is not failed by a kept-alive socket that the server has just closed', async () => {
    const sockets = new Set();
    const client = new HttpClient(
      await fakeHttp((message, _, { socket }) => sockets.add(socket) && resultFor(message, 'ok')),
    );
    for (let n = 0; n < 30; n++) {
      expect(await client.call('a')).toBe('ok');
      for (let turns = 0; turns < n % 4; turns++) await turn();
      for (const socket of sockets) socket.destroy();
    }
  });

  it("sends custom headers and basic authentication through the user's own dispatcher", async () => {
    const { url } = await start();
    const agent = new Agent();
    const opened = once(agent, 'connect');
    const client = new HttpClient(url.replace('//', '//ann:p%40ss@'), {
      headers: { 'X-App': 'shop' },
      dispatcher: agent,
    });
    expect((await client.call('context')).meta).toMatchObject({
      'x-app': 'shop',
      authorization: `Basic ${btoa('ann:p@ss')}`,
    });
    await Promise.all([opened, client.close()]);
    expect(agent.closed || agent.destroyed).toBe(false);
    await agent.close();
  });

  it('refuses metadata that cannot be a header, and sends nothing', async () => {
    const client = new HttpClient((await start()).url);
    for (const meta of [{ a: 'x\r\nevil: 1' }, { 'a b': 'x' }, { a: 'Привет' }]) {
      await expect(client.call('note', ['ran'], { meta })).rejects.toThrow(/Cannot send the metadata as HTTP headers/);
    }
    expect(await client.call('events')).toEqual([]);
  });

  it.each([
    [false, 100],
    [true, 1],
  ])('with autoBatch %s sends 100 calls of one tick in %i requests', async (autoBatch, expected) => {
    let requests = 0;
    const url = await fakeHttp(
      (message) =>
        ++requests && (Array.isArray(message) ? message.map((each) => resultFor(each, 1)) : resultFor(message, 1)),
    );
    const client = new HttpClient(url, { autoBatch });
    await Promise.all(Array.from({ length: 100 }, () => client.call('a')));
    expect(requests).toBe(expected);
  });

  it.skipIf(lacks('openssl'))('speaks HTTPS, and refuses a certificate that it does not trust', async () => {
    const tls = certificate();
    const server = closing(await serve(createService().evaluator, 'https://127.0.0.1:0', { tls }));
    expect(await connect(server.url, { tls: { ca: tls.cert } }).call('add', [1, 2])).toBe(3);
    await expect(connect(server.url).call('add', [1, 2])).rejects.toMatchObject({
      code: 'UNREACHABLE',
      message: expect.stringContaining('certificate'),
    });
    await server.close({ grace: Infinity });
  });
});
