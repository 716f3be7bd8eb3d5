import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { connect, router, serve } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { WebSocketServer } from 'trunkline/websocket';
import { describe, expect, it } from 'vitest';
import { certificate } from '../support/certificate.ts';
import { closing, scratch } from '../support/cleanup.ts';
import { listening } from '../support/fake-servers.ts';
import { output } from '../support/installed.ts';
import { lacks } from '../support/programs.ts';
import { callText, post } from '../support/raw-http.ts';

const api = router({ seen: (_, { meta, remote = null }) => ({ meta, remote }), echo: ([value]) => value });

describe.each(['http', 'ws'])('%s', (scheme) => {
  it('is served and called on a Unix socket', async () => {
    const url = `${scheme}+unix://${encodeURIComponent(join(scratch(), 'My api.sock'))}/rpc`;
    const server = closing(await serve(api, url, { trustProxy: 'loopback' }));
    expect(server.url).toBe(url);
    const client = closing(connect(url, { headers: { 'x-forwarded-for': '192.0.2.1' } }));
    expect(await client.call('seen')).toMatchObject({ remote: '192.0.2.1', meta: { host: 'localhost' } });
    await expect(connect(`${url}x`).call('seen')).rejects.toThrow(/404|not found/);
    await expect(serve(api, `${scheme}+unix:///run/api.sock`)).rejects.toThrow('%2F for each slash');
  });

  it('has a User-Agent, which the user can replace', async () => {
    const { url } = closing(await serve(api, `${scheme}://127.0.0.1:0`));
    const agentOf = async (headers) => (await closing(connect(url, { headers })).call('seen')).meta['user-agent'];
    expect([await agentOf(), await agentOf({ 'User-Agent': 'shop/2' })]).toEqual(['Trunkline', 'shop/2']);
  });
});

describe('a port that WebSocket shares', () => {
  async function share() {
    const http = closing(await new HttpServer(api, { health: true }).listen());
    new WebSocketServer(api, { server: http });
    return http.url;
  }

  it.each(['h2c', 'TLS/1.2', 'websocket'])(
    'answers a POST that offers %s, and keeps the connection',
    async (upgrade) => {
      const url = await share();
      for (const value of ['a', 'b'.repeat(300_000)]) {
        const reply = await post(url, callText('echo', [value]), { connection: 'Upgrade', upgrade });
        expect(reply.json().result).toBe(value);
      }
    },
  );

  it.skipIf(lacks('curl'))('answers curl --http2', async () => {
    const url = await share();
    const curl = (...args) => output('.', 'curl', '-s', '--noproxy', '*', '--http2', ...args);
    expect(await curl('-d', callText('echo', [7]), url)).toContain('"result":7');
    expect(await curl(`${url}/health`)).toBe('{"status":"ok"}');
  });
});

describe.skipIf(lacks('openssl'))('a server that is slow to accept', () => {
  it("is waited for past undici's own 10 s", async () => {
    const tls = certificate();
    const { socketServer } = new HttpServer(api, { tls });
    const slow = createServer({ pauseOnConnect: true }, (socket) => {
      setTimeout(() => socketServer.emit('connection', socket), 11_500);
    });
    const client = connect(`https://${await listening(slow)}`, { tls: { ca: tls.cert } });
    expect(await client.call('echo', [1])).toBe(1);
  });
});

it('lets go of a connection that is still opening when its call is given up', async () => {
  const silent = createServer((socket) => socket.resume());
  const accepted = once(silent, 'connection');
  const client = connect(`https://${await listening(silent)}`);
  const stop = new AbortController();
  const call = client.call('echo', [], { signal: stop.signal }).catch((error) => error);
  const [socket] = await accepted;
  stop.abort('enough');
  await once(socket, 'close');
  expect(await call).toBe('enough');
});
