import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { router, tracked } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { WebSocketServer } from 'trunkline/websocket';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { lacksChromium, launchChromium } from '../support/chromium.ts';
import { closing, scratch } from '../support/cleanup.ts';
import { startProxy } from '../support/proxy.ts';
import { bundle } from './bundle.ts';

const PAGE = `<!doctype html><link rel="icon" href="data:,"><script type="module">
  import * as trunkline from '/trunkline.js';
  Object.assign(window, trunkline);
  window.failure = (promise) => promise.catch((error) => ({
    ...error, message: error.message, isRpc: error instanceof RpcError, isTransport: error instanceof TransportError,
  }));
</script>`;

/** Gives three items after the cursor. Only a resumed one then ends. */
async function* news(_, { cursor, signal }) {
  for (const step of [1, 2, 3]) yield tracked(Number(cursor ?? 0) + step, Number(cursor ?? 0) + step);
  if (!cursor) await once(signal, 'abort');
}

describe.skipIf(lacksChromium())('in Chromium', () => {
  let browser = null;
  let script = '';
  beforeAll(async () => {
    [browser, script] = await Promise.all([launchChromium(), bundle()]);
  });
  afterAll(() => browser?.close());

  function sendFile({ url }, response) {
    const isScript = url === '/trunkline.js';
    response
      .writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html' })
      .end(isScript ? script : PAGE);
  }

  async function visit(url) {
    const page = await browser.newPage();
    const uncaught = [];
    page.on('pageerror', (error) => uncaught.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(uncaught).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  /** A page on one origin, whose `client` reaches a service on another. */
  async function start(transport, { listed = true, preset, options } = {}) {
    const site = createServer(sendFile).listen(0, '127.0.0.1');
    onTestFinished(() => void site.close());
    await once(site, 'listening');
    const origin = `http://127.0.0.1:${site.address().port}`;
    const service = createService(preset);
    const Server = transport === 'http' ? HttpServer : WebSocketServer;
    const api = router([service.evaluator, { news }]);
    const listen = async (port) =>
      closing(await new Server(api, { ...service.options, cors: listed ? origin : [] }).listen({ port }));
    const server = await listen(0);
    const page = await visit(origin);
    await page.evaluate(
      ([url, settings]) => void Object.assign(window, { client: connect(url, settings) }),
      [server.url, options],
    );
    return { page, server, listen, events: () => service.evaluator.evaluate('events', undefined, {}) };
  }

  describe.each(['http', 'websocket'])('across origins, over %s', (transport) => {
    it('calls, notifies and batches, with a token and metadata', async () => {
      const { page, events } = await start(transport, { options: { token: 'abc', meta: { 'x-app': 'page' } } });
      await page.evaluate(() => client.connect());
      expect(await page.evaluate(() => client.api.math.double([4]))).toBe(8);
      expect(await page.evaluate(() => client.call('context'))).toMatchObject({
        transport,
        meta: { authorization: 'Bearer abc', 'x-app': 'page' },
      });
      expect(await page.evaluate(() => failure(client.call('divide', { a: 1, b: 0 })))).toMatchObject({
        isRpc: true,
        code: -32000,
        data: { a: 1 },
      });
      const outcomes = await page.evaluate(async () =>
        (await client.batch([['add', [1, 2]], ['absent']])).map(({ result, error }) => result ?? error.code),
      );
      expect(outcomes).toEqual([3, -32601]);
      await page.evaluate(() => client.notify('note', ['é😀']));
      await expect.poll(events).toEqual(['é😀']);
    });

    it('sends more than its buffer holds', async () => {
      const { page } = await start(transport);
      const intact = await page.evaluate(async () => {
        const text = 'ж😀'.repeat(100_000);
        const echoes = await Promise.all([1, 2, 3, 4].map(() => client.call('echo', [text])));
        return echoes.map((echo) => echo === text);
      });
      expect(intact).toEqual([true, true, true, true]);
    });

    it('streams values and bytes, and the items ahead of an error', async () => {
      const { page } = await start(transport);
      const read = (...call) =>
        page.evaluate(async (args) => {
          const items = [];
          try {
            for await (const item of client.stream(...args)) items.push(item instanceof Uint8Array ? [...item] : item);
          } catch (error) {
            items.push(error.code);
          }
          return items;
        }, call);
      expect(await read('count', { to: 500 })).toEqual(Array.from({ length: 500 }, (_, n) => n));
      expect(await read('bytes')).toEqual([[0, 10, 255], { between: true }, [195, 169]]);
      expect(await read('count', { failAt: 2 })).toEqual([0, 1, -32050]);
    });

    it("runs the producer's finally when the loop is left", async () => {
      const { page, events } = await start(transport);
      await page.evaluate(async () => {
        for await (const _ of client.stream('count', { pad: 1000, every: 1 })) break;
      });
      await expect.poll(events).toEqual(['finally']);
    });

    it('fails a stream that is cut short', async () => {
      const { page, server } = await start(transport);
      await page.evaluate(() => {
        window.stream = client.stream('count', { stallAt: 1 });
        return stream.next();
      });
      await server.close({ grace: 0 });
      expect(await page.evaluate(() => failure(stream.next()))).toMatchObject({ code: 'CONNECTION_LOST' });
    });

    it('uploads a Blob, an empty one, and a File from the disk', async () => {
      const { page } = await start(transport);
      const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
      const digestOf = (...parts) =>
        page.evaluate((parts) => client.call('digest', undefined, { upload: new Blob(parts) }), parts);
      expect(await digestOf('a\n', 'é😀')).toBe(sha256('a\né😀'));
      expect(await digestOf()).toBe(sha256(''));

      // It is past the size limit of a message.
      const bytes = randomBytes(20 * 1024 * 1024);
      const path = join(scratch(), 'disk.img');
      writeFileSync(path, bytes);
      await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<input type="file">'));
      await page.locator('input').setInputFiles(path);
      expect(
        await page.locator('input').evaluate(({ files }) => client.call('digest', undefined, { upload: files[0] })),
      ).toBe(sha256(bytes));
    });

    it('uploads items, and streams what the handler makes of them', async () => {
      const { page } = await start(transport);
      const doubled = () => Array.fromAsync(client.stream('doubled', undefined, { upload: [1, 2, 3] }));
      expect(await page.evaluate(doubled)).toEqual([2, 4, 6]);
    });

    it('hears an answer or a refusal that comes before the end of a large Blob', async () => {
      const send = ({ page }) =>
        page.evaluate(() => failure(client.call('first', [], { upload: new Blob([new Uint8Array(30_000_000)]) })));
      expect(await send(await start(transport))).toBe('enough');
      expect(await send(await start(transport, { preset: 'token' }))).toMatchObject({ isRpc: true, code: -32001 });
    });

    it('resumes a subscription on a restarted server, with no gap and no repeat', async () => {
      const { page, server, listen } = await start(transport);
      await page.evaluate(() => {
        Object.assign(window, { states: [], seen: [] });
        const feed = client.subscribe('news', undefined, { onState: (state) => states.push(state) });
        window.ended = (async () => {
          for await (const n of feed) seen.push(n);
          return feed.cursor;
        })();
      });
      await page.waitForFunction(() => seen.length === 3);
      await server.close({ grace: 0 });
      await page.waitForFunction(() => states.includes('reconnecting'));
      await listen(Number(new URL(server.url).port));
      expect(await page.evaluate(() => ended)).toBe('6');
      expect(await page.evaluate(() => seen)).toEqual([1, 2, 3, 4, 5, 6]);
      expect(await page.evaluate(() => states.slice(-4))).toEqual(['open', 'reconnecting', 'open', 'closed']);
    });

    it("aborts the handler's signal with the page's", async () => {
      const { page, events } = await start(transport);
      await page.evaluate(() => {
        window.controller = new AbortController();
        window.outcome = failure(client.call('hang', ['a'], { signal: controller.signal }));
      });
      await expect.poll(events).toEqual(['started a']);
      await page.evaluate(() => controller.abort(new Error('enough')));
      expect(await page.evaluate(() => outcome)).toMatchObject({ message: 'enough' });
      await expect.poll(events).toEqual(['started a', 'aborted a']);
    });

    it('times out, and calls again', async () => {
      const { page } = await start(transport);
      await page.evaluate(() => client.connect());
      const error = await page.evaluate(() => failure(client.call('hang', ['a'], { timeout: 200 })));
      expect(error).toMatchObject({ isTransport: true, code: 'TIMEOUT' });
      expect(await page.evaluate(() => client.call('add', [1, 1]))).toBe(2);
    });

    it('refuses a reply past its limit', async () => {
      const { page } = await start(transport, { options: { limits: { maxMessageBytes: 1000 } } });
      expect(await page.evaluate(() => failure(client.call('big', [2000])))).toMatchObject({
        code: 'BAD_RESPONSE',
        message: expect.stringContaining('maxMessageBytes'),
      });
    });

    it("is told when a request is past the server's limit", async () => {
      const { page } = await start(transport, { preset: 'tight' });
      expect(await page.evaluate(() => failure(client.call('echo', ['x'.repeat(30_000)])))).toMatchObject({
        code: -32600,
        message: expect.stringContaining('maxMessageBytes'),
      });
    });

    it('runs nothing for an origin that is not listed, and says what to check', async () => {
      const { page, events } = await start(transport, { listed: false });
      expect(await page.evaluate(() => failure(client.call('note', ['ran'])))).toMatchObject({
        isTransport: true,
        message: expect.stringContaining('cors'),
      });
      expect(await page.evaluate(() => failure(client.connect()))).toMatchObject({ code: 'UNREACHABLE' });
      expect(await events()).toEqual([]);
    });
  });

  it("answers the server's calls, streams and notifications with its evaluator", async () => {
    const { page, server } = await start('websocket');
    await page.evaluate((url) => {
      async function* letters() {
        yield* ['a', new Uint8Array([1, 255])];
      }
      const methods = new Map([
        ['square', ([n]) => n * n],
        ['letters', letters],
        ['title', ([text]) => Object.assign(document, { title: text }).title],
      ]);
      window.client = connect(url, { evaluator: { evaluate: (method, params) => methods.get(method)(params) } });
    }, server.url);
    expect(await page.evaluate(() => client.call('callBack', ['square', [7]]))).toBe(49);
    const items = [];
    for await (const item of server.peers[0].stream('letters')) items.push(item);
    expect(items).toEqual(['a', Buffer.from([1, 255])]);
    await server.notify('title', ['News']);
    await expect.poll(() => page.title()).toBe('News');
  });

  it('drops a WebSocket whose server answers no ping after a time-out, and connects again', async () => {
    const { page, server } = await start('websocket');
    const proxy = closing(await startProxy(server.url));
    await page.clock.install();
    await page.evaluate((url) => Object.assign(window, { client: connect(url) }).client.connect(), proxy.url);
    proxy.silence();
    await page.evaluate(() => {
      window.waiting = failure(client.call('math.double', [1]));
      window.hasty = failure(client.call('math.double', [2], { timeout: 50 }));
    });
    expect(await page.evaluate(() => hasty)).toMatchObject({ code: 'TIMEOUT' });
    await page.clock.runFor(10_000);
    expect(await page.evaluate(() => waiting)).toMatchObject({
      code: 'CONNECTION_LOST',
      message: expect.stringContaining('answered no ping'),
    });
    expect(await page.evaluate(() => client.call('math.double', [4]))).toBe(8);
  });

  it("opens a WebSocket with its subprotocols and a fresh token, for the server's check", async () => {
    const { page } = await start('http');
    const checkConnection = ({ query }) => query.get('access_token') === 'a b';
    const options = { cors: '*', subprotocols: ['v1'], checkConnection };
    const { url } = closing(await new WebSocketServer(createService().evaluator, options).listen());
    const callWith = (token) =>
      page.evaluate(
        ([url, token]) =>
          failure(
            connect(url, { token: () => token, handshakeToken: 'access_token', subprotocols: ['v1'] }).call('context'),
          ),
        [url, token],
      );
    expect(await callWith('a b')).toMatchObject({ meta: { 'sec-websocket-protocol': 'v1' } });
    expect(await callWith('other')).toMatchObject({ code: 'UNREACHABLE' });
  });

  it("reaches its own origin by a relative URL, with the page's cookies and no cors", async () => {
    const { evaluator } = createService();
    const server = closing(await new HttpServer(evaluator, { path: '/app/rpc' }).listen());
    new WebSocketServer(evaluator, { server, path: '/app/rpc' });
    server.socketServer.removeAllListeners('request');
    server.socketServer.on('request', (request, response) =>
      (request.method === 'GET' ? sendFile : server.handler)(request, response),
    );
    const page = await visit(new URL('index.html#top', server.url).href);
    await page.context().addCookies([{ name: 'session', value: '1', url: server.url }]);
    const contexts = await page.evaluate(() =>
      Promise.all([connect('rpc'), connect('/app/rpc', { webSocket: true })].map((each) => each.call('context'))),
    );
    expect(contexts).toMatchObject([
      { transport: 'http', meta: { cookie: 'session=1' } },
      { transport: 'websocket', meta: { cookie: 'session=1' } },
    ]);
  });
});
