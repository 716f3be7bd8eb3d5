import { once } from 'node:events';
import { connect, router, serve } from 'trunkline';
import { fetchHandler, HttpServer } from 'trunkline/http';
import { WebSocketServer } from 'trunkline/websocket';
import { describe, expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { fakeTcp, resultFor } from '../support/fake-servers.ts';
import { documentedNginx, lacksNginx } from '../support/nginx.ts';
import { callText, post } from '../support/raw-http.ts';

const api = router({
  remote: (_, { remote }) => remote,
  meta: (_, { meta }) => meta,
  echo: ([value]) => value,
  async *oneThenWait(_, { signal }) {
    yield 1;
    await once(signal, 'abort');
  },
});
const start = async (options, service = api, scheme = 'http') =>
  closing(await serve(service, `${scheme}://127.0.0.1:0`, options));
const DIRECT = expect.stringMatching(/^127\.0\.0\.1:\d+$/);

describe('trustProxy', () => {
  it.each([
    [undefined, '192.0.2.1', DIRECT],
    ['10.0.0.0/8', '192.0.2.1', DIRECT],
    [true, undefined, DIRECT],
    [true, 'unknown', DIRECT],
    [true, '192.0.2.9, 192.0.2.1', '192.0.2.1'],
    [2, '192.0.2.9, 192.0.2.1:4711,10.0.0.1', '192.0.2.1'],
    [['loopback', 'private'], '10.0.0.9, 192.0.2.1, ::ffff:10.0.0.1, fd00::1', '192.0.2.1'],
    ['127.0.0.1', '2001:db8::1', '[2001:db8::1]'],
    ['loopback', '[2001:db8::1]:4711', '[2001:db8::1]'],
  ])('%j takes the caller from %j, on HTTP and WebSocket', async (trustProxy, forwarded, remote) => {
    for (const scheme of ['http', 'ws']) {
      const { url } = await start({ trustProxy }, api, scheme);
      const client = closing(connect(url, { headers: forwarded && { 'x-forwarded-for': forwarded } }));
      expect(await client.call('remote')).toEqual(remote);
    }
  });

  it.each([
    [200, true, 'https://shop.example', { 'x-forwarded-host': 'shop.example', 'x-forwarded-proto': 'https' }],
    [200, true, 'https://shop.example', { host: 'shop.example:443', 'x-forwarded-for': '192.0.2.1' }],
    [403, false, 'https://shop.example', { 'x-forwarded-host': 'shop.example' }],
    [403, '10.0.0.1', 'https://shop.example', { 'x-forwarded-host': 'shop.example' }],
    [403, true, 'https://other.example', { 'x-forwarded-host': 'shop.example' }],
    [403, true, 'http://shop.example', { 'x-forwarded-host': 'shop.example', 'x-forwarded-proto': 'https' }],
    [403, true, 'http://rebound.example:PORT', { host: 'rebound.example:PORT', 'x-forwarded-for': '192.0.2.1' }],
  ])('answers %i under %j to a page of %s with %j', async (status, trustProxy, origin, headers) => {
    const { url } = await start({ trustProxy });
    const filled = JSON.parse(JSON.stringify({ ...headers, origin }).replaceAll('PORT', new URL(url).port));
    expect((await post(url, callText('remote'), filled)).status).toBe(status);
  });

  it('works in a fetch handler', async () => {
    const request = new Request('http://a/', {
      method: 'POST',
      body: callText('remote'),
      headers: { 'x-forwarded-for': '192.0.2.1' },
    });
    expect(await (await fetchHandler(api, { trustProxy: 1 })(request)).json()).toMatchObject({ result: '192.0.2.1' });
  });

  it.each(['proxy.example', '10.0.0.0/33', -1, 1.5])('refuses %j', (trustProxy) => {
    expect(() => new HttpServer(api, { trustProxy })).toThrow(`Cannot use ${JSON.stringify(trustProxy)} in trustProxy`);
  });
});

describe.skipIf(lacksNginx())("behind the docs' nginx", () => {
  async function behind(extra) {
    const http = new HttpServer(api, { trustProxy: 'loopback' });
    new WebSocketServer(api, { server: http, inherit: true });
    closing(await http.listen());
    return { http, ...(await documentedNginx(http.url, extra)) };
  }

  it.each(['http', 'ws'])(
    "%s has the caller's address, its own pages, large calls and prompt streams",
    async (scheme) => {
      const { address, url } = await behind();
      const from = (origin) =>
        closing(connect(`${scheme}://${address}`, { headers: { origin, 'x-forwarded-for': '192.0.2.9' } }));
      const client = from(url);
      await client.connect();
      // nginx is on loopback and so is its caller, who is therefore believed.
      expect(await client.call('remote')).toBe('192.0.2.9');
      expect(await client.call('echo', ['x'.repeat(2_000_000)])).toHaveLength(2_000_000);
      const stream = client.stream('oneThenWait');
      expect((await stream.next()).value).toBe(1);
      await stream.return();
      await expect(from('https://other.example').call('remote')).rejects.toThrow(/403|may not call/);
    },
  );

  it("a caller's forged address is passed over", async () => {
    const { url } = await documentedNginx((await start({ trustProxy: true })).url);
    expect(await connect(url, { headers: { 'x-forwarded-for': '192.0.2.9' } }).call('remote')).toBe('127.0.0.1');
  });

  it('replies that nginx compresses are read', async () => {
    const { url } = await behind('gzip on; gzip_types application/json;');
    expect(
      (await post(url, callText('echo', ['x'.repeat(5000)]), { 'accept-encoding': 'gzip' })).bytes.length,
    ).toBeLessThan(500);
    expect(await connect(url).call('echo', ['x'.repeat(5000)])).toHaveLength(5000);
  });

  it.each(['http', 'ws'])('connect() over %s fails once the server is gone', async (scheme) => {
    const { http, address } = await behind();
    await http.close();
    await expect(connect(`${scheme}://${address}`).connect()).rejects.toMatchObject({
      code: 'UNREACHABLE',
      status: 502,
    });
  });
});

describe('a gateway', () => {
  const BROWSER = {
    'accept-language': 'fr',
    referer: 'https://shop.example/',
    'cache-control': 'no-cache',
    priority: 'u=1',
  };
  const FORGED = {
    'x-forwarded-for': '192.0.2.9',
    'x-real-ip': '192.0.2.9',
    forwarded: 'for=192.0.2.9',
    'x-forwarded-host': 'a',
  };
  const through = async (upstream, headers, options) =>
    (await post((await start(options, closing(upstream))).url, callText('meta'), headers)).json().result;

  it.each(['http', 'ws'])('keeps its own headers and login on %s', async (scheme) => {
    const { url } = await start({}, api, scheme);
    const upstream = connect(url.replace('//', '//gate:pw@'), { headers: { 'X-Tenant': 'own' } });
    const meta = await through(upstream, { 'x-tenant': 'chosen', authorization: 'Bearer chosen', note: 'kept' });
    expect(meta).toMatchObject({ 'x-tenant': 'own', authorization: `Basic ${btoa('gate:pw')}`, note: 'kept' });
  });

  it('keeps the cookies of its own store', async () => {
    const upstream = connect((await start()).url, { cookies: { header: () => 'session=own', store() {} } });
    expect((await through(upstream, { cookie: 'session=chosen' })).cookie).toBe('session=own');
  });

  it('names its caller itself, whatever that claims', async () => {
    const { url } = await start();
    const meta = await through(connect(url), { ...FORGED, ...BROWSER });
    expect(meta).toMatchObject({ 'x-forwarded-for': '127.0.0.1', 'accept-language': 'fr' });
    expect(Object.keys(FORGED).filter((name) => name in meta)).toEqual(['x-forwarded-for']);
    expect((await through(connect(url), FORGED, { trustProxy: true }))['x-forwarded-for']).toBe('192.0.2.9');
  });

  it("adds no member for what a browser or a proxy sent unasked, and keeps a caller's own", async () => {
    const url = await fakeTcp((call, send) => send(resultFor(call, call.meta ?? 'none')));
    expect(await through(connect(url), { ...FORGED, ...BROWSER })).toBe('none');
    const gateway = await start({}, closing(connect(url)), 'tcp');
    const meta = { 'accept-language': 'fr' };
    expect(await closing(connect(gateway.url)).call('meta', [], { meta: { ...meta, ...FORGED } })).toEqual(meta);
  });
});
