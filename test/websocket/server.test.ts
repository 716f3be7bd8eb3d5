import { once } from 'node:events';
import { connect, router } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { WebSocketClient, WebSocketServer } from 'trunkline/websocket';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocketServer as PlainServer, WebSocket } from 'ws';
import { createService } from '../fixtures/service.ts';
import { certificate } from '../support/certificate.ts';
import { closing } from '../support/cleanup.ts';
import { lacks } from '../support/programs.ts';

const service = () => createService().evaluator;
const start = async (options, evaluator = service()) => closing(await new WebSocketServer(evaluator, options).listen());
const clientOf = (url, options) => closing(new WebSocketClient(url, options));
const request = (method, params, id) => JSON.stringify({ jsonrpc: '2.0', method, params, id });

async function plainSocket(url, options) {
  const ws = new WebSocket(url, options);
  const replies = [];
  ws.on('message', (data) => replies.push(JSON.parse(data)));
  onTestFinished(() => ws.terminate());
  await once(ws, 'open');
  return { ws, replies };
}

async function plainServer(onConnection, options) {
  const server = new PlainServer({ host: '127.0.0.1', port: 0, ...options }).on('connection', onConnection);
  onTestFinished(() => server.close());
  await once(server, 'listening');
  return `ws://127.0.0.1:${server.address().port}`;
}

describe('a port of its own', () => {
  it.skipIf(lacks('openssl'))('serves wss:, to a client that trusts the certificate', async () => {
    const tls = certificate();
    const { url } = await start({ tls });
    expect(url).toMatch(/^wss:\/\/127\.0\.0\.1:\d+$/);
    expect(await clientOf(url, { tls: { ca: tls.cert } }).call('add', [1, 2])).toBe(3);
    await expect(clientOf(url).call('add', [1, 2])).rejects.toMatchObject({
      code: 'UNREACHABLE',
      message: expect.stringContaining('self-signed'),
    });
  });

  it('answers on its path alone', async () => {
    const { url } = await start({ path: '/live é' });
    expect(await clientOf(url).call('add', [1, 2])).toBe(3);
    await expect(clientOf(new URL('/other', url)).call('add', [1, 2])).rejects.toThrow(/Cannot reach.*404/);
  });

  it('lets in its own origin and listed ones, and no other', async () => {
    const { url } = await start({ cors: 'https://app.example.com' });
    const from = (origin) => clientOf(url, { headers: { origin } }).call('add', [1, 2]);
    expect(await from('https://app.example.com')).toBe(3);
    expect(await from(url.replace('ws', 'http'))).toBe(3);
    await expect(from('https://other.example.com')).rejects.toThrow('403');
  });

  it("gives each call the opening request's headers and the caller's address", async () => {
    const spoil = (_, { meta, remote }) => {
      const seen = { ...meta, remote };
      meta.cookie = 'spoilt';
      return seen;
    };
    const url = new URL((await start({}, router({ spoil }))).url);
    Object.assign(url, { username: 'u', password: 'p' });
    const client = clientOf(url, { headers: { Cookie: 'a=1' } });
    const expected = { cookie: 'a=1', authorization: 'Basic dTpw', remote: expect.stringMatching(/^127.0.0.1:\d+$/) };
    expect(await client.call('spoil')).toMatchObject(expected);
    expect(await client.call('spoil', [], { meta: { cookie: 'b=2', who: 'me' } })).toMatchObject({
      ...expected,
      who: 'me',
    });
  });

  it('notifies every connected client', async () => {
    const server = await start();
    const heard = [];
    const listen = (name) => clientOf(server.url, { evaluator: router({ news: ([text]) => heard.push(name + text) }) });
    await Promise.all([listen('a').connect(), listen('b').connect()]);
    await server.notify('news', ['!']);
    await expect.poll(() => heard.toSorted()).toEqual(['a!', 'b!']);
  });

  it('cuts a call that outlasts the grace period, and frees its port', async () => {
    const server = await start();
    const client = clientOf(server.url.replace('//', '//u:hunter2@'));
    const call = client.call('hang', ['a']).catch((error) => error);
    await expect.poll(() => client.call('events')).toEqual(['started a']);
    await server.close({ grace: 20 });
    expect(await call).toMatchObject({ code: 'CONNECTION_LOST', sent: true });
    await expect(client.call('add', [1, 2])).rejects.toThrow(/u:\*\*\*@.*connection refused/);
  });

  it('names an option or URL that it cannot use', async () => {
    const server = new HttpServer([]);
    expect(() => new WebSocketClient('http://127.0.0.1')).toThrow('expected a URL with ws: wss:');
    expect(() => new WebSocketServer(service(), { keepAlive: -1 })).toThrow('keepAlive');
    expect(() => new WebSocketServer(service(), { server, cors: '*' })).toThrow('Give tls and cors to the HttpServer');
    await expect(new WebSocketServer(service(), { server }).listen()).rejects.toThrow('shares a port');
  });
});

describe("an HttpServer's port", () => {
  async function share() {
    const { evaluator } = createService();
    const http = closing(await new HttpServer(evaluator, { path: '/rpc', cors: 'https://app.example.com' }).listen());
    return { http, evaluator, live: new WebSocketServer(evaluator, { server: http }) };
  }

  it("serves both at one URL, under the HTTP server's cors", async () => {
    const { http, live } = await share();
    expect(live.url).toBe(http.url.replace('http', 'ws'));
    expect(await closing(connect(http.url)).call('context')).toMatchObject({ transport: 'http' });
    const from = (origin) => clientOf(live.url, { headers: { origin } }).call('context');
    expect(await from('https://app.example.com')).toMatchObject({ transport: 'websocket' });
    await expect(from('https://other.example.com')).rejects.toThrow('403');
  });

  it('closes with the HTTP server, once its running calls are answered', async () => {
    const { http, live, evaluator } = await share();
    const client = clientOf(live.url);
    const call = client.call('wait', ['gate']);
    await expect.poll(() => client.call('events')).toEqual(['waiting gate']);
    const closed = Promise.all([once(live, 'closing'), once(client, 'disconnected'), http.close({ grace: Infinity })]);
    await evaluator.evaluate('open', ['gate'], {});
    expect(await call).toBe('gate');
    await closed;
  });

  it('leaves HTTP running when it closes alone', async () => {
    const { http, live } = await share();
    await live.close();
    await expect(clientOf(live.url).call('add', [1, 2])).rejects.toThrow('503');
    expect(await closing(connect(http.url)).call('add', [1, 2])).toBe(3);
  });
});

describe('a peer that is not Trunkline', () => {
  it('is told of an oversized message, gets its running calls answered, and is closed with 1009', async () => {
    const evaluator = service();
    const { ws, replies } = await plainSocket((await start({ limits: { maxMessageBytes: 1000 } }, evaluator)).url);
    ws.send(request('wait', ['gate'], 1));
    ws.send('x'.repeat(2000), { fin: false });
    await expect.poll(() => replies).toMatchObject([{ id: null, error: { code: -32600 } }]);
    await evaluator.evaluate('open', ['gate'], {});
    expect((await once(ws, 'close'))[0]).toBe(1009);
    expect(replies[1]).toMatchObject({ id: 1, result: 'gate' });
  });

  it('may send its JSON in a binary frame', async () => {
    const { ws, replies } = await plainSocket((await start()).url);
    ws.send(Buffer.from(request('echo', ['é'], 1)));
    await expect.poll(() => replies).toMatchObject([{ result: 'é' }]);
  });

  it('has no more calls run while it does not read, and gets every reply once it does', async () => {
    let ran = 0;
    const { url } = await start({}, router({ big: () => `${++ran}`.padEnd(250_000) }));
    const { ws, replies } = await plainSocket(url);
    ws.pause();
    for (let id = 0; id < 200; id++) ws.send(request('big', [], id));
    await expect.poll(() => ran).toBeGreaterThan(0);
    await clientOf(url).call('big');
    expect(ran).toBeLessThan(150);
    ws.resume();
    await expect.poll(() => replies.length).toBe(200);
  });

  it('is dropped by a server when it answers no pings, and kept when it does', async () => {
    const server = await start({ keepAlive: 100 });
    const alive = await plainSocket(server.url);
    const dropped = once(server, 'disconnected');
    await plainSocket(server.url, { autoPong: false });
    expect((await dropped)[0].cause.message).toBe('it answered none of 3 pings, 100 ms apart');
    await once(alive.ws, 'ping');
    expect(server.peers).toHaveLength(1);
  });

  it('is dropped by a client when it answers no pings', async () => {
    const url = await plainServer(() => {}, { autoPong: false });
    await expect(clientOf(url, { keepAlive: 20 }).call('add', [1, 2])).rejects.toThrow(/Lost the connection.*pings/);
  });

  it("has its close code and reason shown in a call's error", async () => {
    const url = await plainServer((ws) => ws.on('message', () => ws.close(1009, 'Too much')));
    await expect(clientOf(url).call('add', [1, 2])).rejects.toThrow('code 1009 "Too much"');
  });

  it("cannot send a reply past the client's limit", async () => {
    const url = await plainServer((ws) => ws.on('message', () => ws.send('x'.repeat(2000))));
    await expect(clientOf(url, { limits: { maxMessageBytes: 1000 } }).call('add', [1, 2])).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      message: expect.stringContaining('maxMessageBytes'),
    });
  });

  it('is heard if it speaks the moment that it accepts', async () => {
    const url = await plainServer((ws) => ws.send(request('hello', ['first'])));
    const heard = [];
    await clientOf(url, { evaluator: router({ hello: ([text]) => heard.push(text) }) }).connect();
    await expect.poll(() => heard).toEqual(['first']);
  });
});
