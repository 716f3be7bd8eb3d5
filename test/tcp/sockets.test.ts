import { once } from 'node:events';
import { connect as connectSocket } from 'node:net';
import { Duplex } from 'node:stream';
import { text } from 'node:stream/consumers';
import { connect as connectTls } from 'node:tls';
import { connect, router, serve } from 'trunkline';
import { describe, expect, it, vi } from 'vitest';
import { certificate } from '../support/certificate.ts';
import { closing } from '../support/cleanup.ts';
import { deadAddress } from '../support/fake-servers.ts';
import { lacks } from '../support/programs.ts';
import { startProxy } from '../support/proxy.ts';
import { callText } from '../support/raw-http.ts';

const api = router({ echo: ([value]) => value, attributes: (_, { attributes }) => attributes });
const portOf = ({ url }) => Number(new URL(url).port);

describe.each(['ndjson', 'content-length'])('with %s framing, an HTTP request', (framing) => {
  it.each(['POST / HTTP/1.1', 'PUT /é?a=1 HTTP/1.0'])('such as %s runs nothing, and is told why', async (line) => {
    const run = vi.fn();
    const server = closing(await serve(router({ run }), 'tcp://127.0.0.1:0', { framing }));
    const body = `${callText('run')}\n`;
    const socket = connectSocket(portOf(server), '127.0.0.1');
    socket.write(`${line}\r\ncontent-type: text/plain\r\ncontent-length: ${body.length}\r\n\r\n${body}`, 'latin1');
    expect(await text(socket)).toMatch(/^HTTP\/1.1 400 .*Use a tcp: URL.\n$/s);
    expect(run).not.toHaveBeenCalled();
  });
});

describe('createSocket', () => {
  const dial = (port) => connectSocket(port, '127.0.0.1');
  async function dialled(port) {
    const socket = dial(port);
    await once(socket, 'connect');
    return socket;
  }

  it.each([
    ['a socket that is connecting', dial],
    ['an open socket that is paused', async (port) => (await dialled(port)).pause()],
    ['another kind of stream', async (port) => Duplex.fromWeb(Duplex.toWeb(await dialled(port)))],
  ])('may give %s, and is asked again for each connection', async (_, make) => {
    const proxy = closing(await startProxy(closing(await serve(api, 'tcp://127.0.0.1:0')).url));
    const createSocket = vi.fn(() => make(portOf(proxy)));
    const client = closing(connect('tcp://inner.invalid:7', { createSocket }));
    expect(await client.call('echo', [1])).toBe(1);
    await Promise.all([once(client, 'disconnected'), proxy.cut()]);
    expect(await client.call('echo', ['x'.repeat(500_000)])).toHaveLength(500_000);
    expect(createSocket.mock.calls).toEqual(
      Array(2).fill([{ host: 'inner.invalid', port: 7, signal: expect.any(AbortSignal) }]),
    );
  });

  it.skipIf(lacks('openssl'))(
    "has TLS started over its socket, checked against the URL's host, unless it has its own",
    async () => {
      const tls = certificate();
      const port = portOf(closing(await serve(api, 'tls://127.0.0.1:0', { tls })));
      const echo = (host, createSocket) =>
        closing(connect(`tls://${host}:7`, { tls: { ca: tls.cert }, createSocket })).call('echo', [1]);
      expect(await echo('localhost', () => dial(port))).toBe(1);
      expect(await echo('localhost', () => dialled(port))).toBe(1);
      expect(await echo('inner.invalid', () => connectTls({ host: '127.0.0.1', port, ca: tls.cert }))).toBe(1);
      await expect(echo('inner.invalid', () => dialled(port))).rejects.toThrow('altnames');
    },
  );

  it.each([
    ['no tunnel', () => Promise.reject(new Error('no tunnel'))],
    ['must return a socket', () => ({})],
    ['connection refused', async () => dial(Number((await deadAddress()).split(':')[1]))],
  ])('fails the call with "%s"', async (why, createSocket) => {
    await expect(connect('tcp://inner.invalid:7', { createSocket }).call('echo')).rejects.toMatchObject({
      code: 'UNREACHABLE',
      message: expect.stringContaining(why),
    });
  });
});

it.skipIf(lacks('openssl'))("checkConnection sees a TLS client's certificate", async () => {
  const own = certificate();
  const tls = { ...own, ca: own.cert, requestCert: true };
  const checkConnection = ({ socket }) => ({ user: socket.getPeerCertificate().subject.CN });
  const { url } = closing(await serve(api, 'tls://127.0.0.1:0', { tls, checkConnection }));
  expect(await closing(connect(url, { tls })).call('attributes')).toEqual({ user: 'localhost' });
});
