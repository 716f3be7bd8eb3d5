import { once } from 'node:events';
import { createServer } from 'node:http';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import express from 'express';
import { connect, router, serve } from 'trunkline';
import { fetchHandler, HttpServer } from 'trunkline/http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';
import { listening } from '../support/fake-servers.ts';
import { callText, post } from '../support/raw-http.ts';

const api = router({ echo: ([value]) => value });
const LONG = 'é€😀'.repeat(30_000);

async function hosted(prepare) {
  const { handler } = new HttpServer(api);
  const host = createServer(async (request, response) => {
    const prepared = prepare(request);
    if (prepared instanceof Promise) await prepared;
    handler(request, response);
  });
  return `http://${await listening(host)}`;
}

describe('a host that has', () => {
  it.each([
    ['paused the request', (request) => request.pause()],
    ...['utf8', 'latin1', 'hex', 'base64'].map((name) => [`set ${name}`, (request) => request.setEncoding(name)]),
    ['a listener for readable', (request) => new Promise((resolve) => request.on('readable', resolve))],
    ['a listener for data', (request) => request.on('data', () => {})],
    ['peeked at the body', (request) => once(request, 'readable').then(() => request.unshift(request.read(3)))],
  ])('%s gets its call answered', async (_, prepare) => {
    const url = await hosted(prepare);
    for (const value of ['é', LONG]) expect(await connect(url).call('echo', [value])).toBe(value);
  });

  it.each([
    ['read part of the body', (request) => once(request, 'readable').then(() => request.read(3))],
    ['read all of it', (request) => text(request)],
    ['given up reading it', (request) => request[Symbol.asyncIterator]().next()],
    [
      'left a loop over it',
      async (request) => {
        for await (const _ of request) break;
      },
    ],
    ['set an encoding that loses bits', (request) => request.setEncoding('ascii')],
  ])('%s is named as the cause', async (_, prepare) => {
    await expect(connect(await hosted(prepare)).call('echo', ['é'])).rejects.toThrow('host application');
  });

  it('decoded bytes that are not UTF-8 runs no call with altered text', async () => {
    const url = await hosted((request) => request.setEncoding('utf8'));
    for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
      const reply = await post(url, Buffer.from(callText('echo', ['é']), 'latin1'), headers);
      expect(reply.json().error.code).toBe(-32700);
    }
  });

  it.each(['json', 'raw', 'text'])('inflated the body in express.%s() has it inflated once', async (parser) => {
    const app = express().use(express[parser]({ type: '*/*' }), new HttpServer(api).handler);
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
    const reply = await post(
      `http://${await listening(createServer(app))}`,
      gzipSync(callText('echo', ['é'])),
      headers,
    );
    expect(reply.json().result).toBe('é');
  });

  it("used a Request's body is named as the cause", async () => {
    const request = new Request('http://a/', { method: 'POST', body: callText('echo') });
    await request.text();
    expect(await (await fetchHandler(api)(request)).text()).toContain('host application');
  });
});

describe('under node:http2', () => {
  async function start(options, evaluator = createService().evaluator) {
    const address = await listening(http2.createServer(new HttpServer(evaluator, options).handler));
    const session = http2.connect(`http://${address}`).on('error', () => {});
    onTestFinished(() => session.destroy());
    const open = (body, headers) =>
      session
        .request({ ':method': 'POST', ...headers })
        .on('error', () => {})
        .end(body);
    const send = async (body, headers) => {
      const stream = open(body, headers);
      const [head] = await once(stream, 'response');
      return { status: head[':status'], body: await text(stream) };
    };
    const call = async (method, params, headers) =>
      JSON.parse((await send(callText(method, params), headers)).body).result;
    return { address, open, send, call };
  }

  it('calls have plain metadata, and pages of its own origin may call', async () => {
    const { address, call } = await start();
    const origin = `http://${address}`;
    expect((await call('context', [], { origin })).meta).toEqual({ host: address, origin });
  });

  it('notifications, streams and refusals are answered, with no warning', async () => {
    const warn = vi.spyOn(process, 'emitWarning');
    onTestFinished(() => warn.mockRestore());
    const items = router({
      async *items() {
        yield* [1, 2];
      },
    });
    const { send } = await start({ limits: { maxMessageBytes: 1000 }, health: true }, items);
    expect((await send('{"jsonrpc":"2.0","method":"items"}')).status).toBe(204);
    expect((await send('{"jsonrpc":"2.0","method":"items","id":1,"stream":8}')).body.trim().split('\n')).toHaveLength(
      3,
    );
    expect(await send('x'.repeat(200_000))).toMatchObject({
      status: 413,
      body: expect.stringContaining('maxMessageBytes'),
    });
    expect((await send(undefined, { ':method': 'GET', ':path': '/health' })).status).toBe(200);
    expect(warn).not.toHaveBeenCalled();
  });

  it('a stream that is reset cancels its own call and no other', async () => {
    const { open, call } = await start();
    const other = call('wait', ['gate']);
    const stream = open(callText('hang', ['a']));
    await expect.poll(() => call('events')).toContain('started a');
    stream.close(http2.constants.NGHTTP2_CANCEL);
    await expect.poll(() => call('events')).toContain('aborted a');
    await call('open', ['gate']);
    expect(await other).toBe('gate');
  });

  it('a gateway passes calls on', async () => {
    const back = closing(await serve(api, 'http://127.0.0.1:0'));
    expect(await (await start({}, connect(back.url))).call('echo', [1])).toBe(1);
  });
});
