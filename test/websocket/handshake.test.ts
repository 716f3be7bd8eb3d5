import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect as connectSocket } from 'node:net';
import { bearerAuth, connect, router, serve } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { WebSocketServer } from 'trunkline/websocket';
import { Agent, ProxyAgent } from 'undici';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { certificate } from '../support/certificate.ts';
import { closing } from '../support/cleanup.ts';
import { listening } from '../support/fake-servers.ts';
import { lacks } from '../support/programs.ts';
import { startProxy } from '../support/proxy.ts';

const api = router({
  seen: (_, { meta, request }) => ({ meta, member: request.meta ?? null }),
  echo: ([value]) => value,
});
const start = async (options, service = api) => closing(await serve(service, 'ws://127.0.0.1:0', options));
const failure = (promise) => promise.catch((error) => error);
function counter() {
  let asked = 0;
  return () => `t${++asked}`;
}
function owned(dispatcher) {
  onTestFinished(() => dispatcher.destroy());
  return dispatcher;
}

describe.each([
  ['directly', () => undefined],
  ['through a dispatcher', () => owned(new Agent())],
])('an opening request that is sent %s', (_, dispatcherOf) => {
  it("keeps a refusal's status, body and delay", async () => {
    const server = createServer((_, response) => response.writeHead(503, { 'retry-after': '7' }).end('Back soon'));
    const client = connect(`ws://${await listening(server)}`, { dispatcher: dispatcherOf() });
    const expected = { code: 'UNREACHABLE', sent: false, status: 503, body: 'Back soon', retryAfter: 7000 };
    expect(await failure(client.call('a'))).toMatchObject(expected);
    expect(await failure(client.connect())).toMatchObject(expected);
  });

  it('does not wait for a body that never comes, and hangs up', async () => {
    const server = createServer((_, response) => response.writeHead(403).flushHeaders());
    const closed = once(server, 'connection').then(([socket]) => once(socket, 'close'));
    const client = connect(`ws://${await listening(server)}`, { dispatcher: dispatcherOf() });
    expect(await failure(client.call('a'))).toMatchObject({ status: 403 });
    await closed;
  });

  it('is dropped when the client closes', async () => {
    const server = createServer(() => {});
    const client = connect(`ws://${await listening(server)}`, { dispatcher: dispatcherOf() });
    const call = failure(client.call('a'));
    const [{ socket }] = await once(server, 'request');
    await Promise.all([client.close(), once(socket, 'close')]);
    expect(await call).toMatchObject({ code: 'CLOSED' });
  });

  it('offers subprotocols, of which the server takes its favourite', async () => {
    const server = await start({ subprotocols: ['v2', 'v1'] });
    const offering = (...subprotocols) =>
      closing(connect(server.url, { subprotocols, dispatcher: dispatcherOf() })).call('seen');
    expect((await offering('x', 'v1')).meta['sec-websocket-protocol']).toBe('x,v1');
    await expect(offering('x')).rejects.toThrow('no subprotocol');
  });
});

it('a client that reconnects by itself waits for Retry-After', async () => {
  const times = [];
  const http = closing(await new HttpServer([]).listen());
  const live = new WebSocketServer(api, { server: http });
  await closing(connect(live.url, { evaluator: router({}) })).connect();
  http.socketServer.removeAllListeners('upgrade').on('upgrade', (_, socket) => {
    times.push(performance.now());
    socket.end('HTTP/1.1 429 Too Many Requests\r\nretry-after: 1\r\ncontent-length: 0\r\n\r\n');
  });
  await live.close();
  await expect.poll(() => times.length).toBe(2);
  expect(times[1] - times[0]).toBeGreaterThan(990);
});

describe('a proxy', () => {
  async function tunnelling(port) {
    const targets = [];
    const proxy = createServer().on('connect', ({ url }, near) => {
      targets.push(url);
      const far = connectSocket(port, '127.0.0.1', () => near.write('HTTP/1.1 200 OK\r\n\r\n'));
      near.pipe(far.on('error', () => {})).pipe(near.on('close', () => far.destroy()));
    });
    return { targets, uri: `http://${await listening(proxy)}` };
  }

  it.skipIf(lacks('openssl')).each(['ws', 'wss'])('carries %s', async (scheme) => {
    const tls = scheme === 'wss' ? certificate() : undefined;
    const url = new URL(closing(await serve(api, `${scheme}://127.0.0.1:0`, { tls })).url);
    const { targets, uri } = await tunnelling(url.port);
    const client = closing(connect(url, { dispatcher: owned(new ProxyAgent({ uri, requestTls: { ca: tls?.cert } })) }));
    expect(await client.call('echo', ['x'.repeat(1_000_000)])).toHaveLength(1_000_000);
    expect(targets).toEqual([url.host]);
  });

  it('that refuses is not gone round', async () => {
    const proxy = createServer().on('connect', (_, socket) => socket.end('HTTP/1.1 403 Forbidden\r\n\r\n'));
    const dispatcher = owned(new ProxyAgent(`http://${await listening(proxy)}`));
    await expect(connect((await start()).url, { dispatcher }).call('seen')).rejects.toThrow(/Cannot reach.*403/);
  });
});

describe('handshakeToken', () => {
  it('is fresh on each connection, and calls then have no added member', async () => {
    const proxy = closing(await startProxy((await start()).url));
    const client = closing(connect(proxy.url, { token: counter(), handshakeToken: true }));
    for (const token of ['t1', 't2', 't3']) {
      expect(await client.call('seen')).toMatchObject({ meta: { authorization: `Bearer ${token}` }, member: null });
      await Promise.all([once(client, 'disconnected'), proxy.cut()]);
    }
  });

  it('may be a fixed text, and is off by default', async () => {
    const checkConnection = vi.fn(() => true);
    const { url } = await start({ checkConnection });
    for (const handshakeToken of [true, undefined])
      await closing(connect(url, { token: 'a', handshakeToken })).connect();
    expect(checkConnection.mock.calls.map(([{ meta }]) => meta.authorization)).toEqual(['Bearer a', undefined]);
  });

  it('goes in the query parameter that it names, and in no error', async () => {
    const { url } = await start({ checkConnection: ({ query }) => query.get('t') === 'a&b' && query.get('v') === '1' });
    const clientWith = (token) => closing(connect(`${url}/?v=1`, { token, handshakeToken: 't' }));
    expect((await clientWith('a&b').call('seen')).meta.authorization).toBe('Bearer a&b');
    expect((await failure(clientWith('hunter2').call('seen'))).message).toMatch(/^(?!.*hunter2).*401/);
  });

  it('is renewed after a 401', async () => {
    const { url } = await start({ checkConnection: ({ meta }) => meta.authorization === 'Bearer t2' });
    expect(await closing(connect(url, { token: counter(), handshakeToken: true })).call('echo', [1])).toBe(1);
  });

  it('that expires takes a new connection, while the old one finishes its calls', async () => {
    let valid = 't1';
    let release = null;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    const service = router({ hold: () => held, user: (_, { attributes }) => attributes.user });
    const server = await start({ middleware: [bearerAuth({ verify: (token) => token === valid && token })] }, service);
    const client = closing(connect(server.url, { token: () => valid, handshakeToken: true }));
    const holding = client.call('hold');
    expect(await client.call('user')).toBe('t1');
    valid = 't2';
    expect(await Promise.all([client.call('user'), client.call('user')])).toEqual(['t2', 't2']);
    expect(server.peers).toHaveLength(2);
    release('done');
    expect(await holding).toBe('done');
    await expect.poll(() => server.peers.length).toBe(1);
  });
});
