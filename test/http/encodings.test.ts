import { once } from 'node:events';
import * as zlib from 'node:zlib';
import { connect, router, serve } from 'trunkline';
import { connect as connectInBrowser } from 'trunkline/browser';
import { fetchHandler } from 'trunkline/http';
import { XmlRpcClient, xmlRpc } from 'trunkline/xmlrpc';
import { describe, expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { fakeHttp, resultFor } from '../support/fake-servers.ts';
import { callText, post } from '../support/raw-http.ts';

const api = router({ echo: ([value]) => value });
const CODINGS = [
  ['gzip', zlib.gzipSync],
  ['X-GZIP', zlib.gzipSync],
  ['deflate', zlib.deflateSync],
  ['deflate', zlib.deflateRawSync],
  ['br', zlib.brotliCompressSync],
  ['identity', Buffer.from],
];
const CHARSETS = [
  ['ISO-8859-1', 'thé', (text) => Buffer.from(text, 'latin1')],
  ['ISO-8859-1', 'thé €', Buffer.from],
  ['"windows-1252"', '€', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ['windows-1251', 'Рё', (text) => Buffer.from(text.replace('Рё', '\xd0\xb8'), 'latin1')],
  ['utf-16', 'plain', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16', 'thé', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['utf8mb4', 'thé', Buffer.from],
];
const typed = (charset) => ({ 'content-type': `application/json; charset=${charset}` });

const HOSTS = {
  async HttpServer(options) {
    const { url } = closing(await serve(api, 'http://127.0.0.1:0', options));
    return (body, headers) => post(url, body, headers);
  },
  fetchHandler: (options) => async (body, headers) => {
    const response = await fetchHandler(api, options)(new Request('http://a/', { method: 'POST', body, headers }));
    const bytes = Buffer.from(await response.arrayBuffer());
    const { status } = response;
    return { status, headers: Object.fromEntries(response.headers), bytes, json: () => JSON.parse(bytes) };
  },
};

describe.each(Object.entries(HOSTS))('%s', (_, start) => {
  it.each(CODINGS)('reads a request in %s', async (coding, encode) => {
    const reply = await (await start())(encode(callText('echo', ['é'])), { 'content-encoding': coding });
    expect(reply.json().result).toBe('é');
  });

  it.each(CODINGS)('counts what %s inflates to against the limit', async (coding, encode) => {
    const send = await start({ limits: { maxMessageBytes: 1000 } });
    const sized = (length) => send(encode(callText('echo', [1]).padEnd(length)), { 'content-encoding': coding });
    expect([(await sized(1000)).status, (await sized(1001)).status]).toEqual([200, 413]);
  });

  it.each([
    [415, { 'content-encoding': 'zstd' }, Buffer.of(0x28, 0xb5), 'content-encoding "zstd"'],
    [400, { 'content-encoding': 'gzip' }, zlib.gzipSync(callText('echo')).subarray(0, 20), 'not valid gzip'],
    [415, typed('klingon'), Buffer.of(0xff), 'charset "klingon"'],
    [400, typed('shift_jis'), Buffer.of(0x81), 'not valid SHIFT_JIS'],
  ])('answers %i to %j, and says why', async (status, headers, body, why) => {
    const reply = await (await start())(body, headers);
    expect([reply.status, reply.json().error]).toEqual([
      status,
      { code: -32700, message: expect.stringContaining(why) },
    ]);
    expect(reply.headers['accept-encoding']).toBe(why.includes('zstd') ? 'br, gzip, deflate' : undefined);
  });

  it('reads a body that was inflated on the way, though its header stayed', async () => {
    expect((await (await start())(callText('echo', [1]), { 'content-encoding': 'gzip' })).json().result).toBe(1);
  });

  it.each(CHARSETS)('reads a request labelled %s that holds %s', async (charset, text, encode) => {
    expect((await (await start())(encode(callText('echo', [text])), typed(charset))).json().result).toBe(text);
  });

  it.each([
    [true, 2000, 'gzip, deflate, br', 'br', zlib.brotliDecompressSync],
    [true, 2000, 'br;q=0.5, GZIP', 'gzip', zlib.gunzipSync],
    [true, 2000, '*, br;q=0, gzip; q=0', 'deflate', zlib.inflateSync],
    [true, 2000, 'zstd', undefined, String],
    [true, 100, 'gzip', undefined, String],
    [50, 100, 'gzip', 'gzip', zlib.gunzipSync],
    [undefined, 2000, 'gzip', undefined, String],
  ])('with compress: %s, sends %i bytes to "%s" as %s', async (compress, length, accepted, coding, decode) => {
    const reply = await (await start({ compress }))(callText('echo', ['x'.repeat(length)]), {
      'accept-encoding': accepted,
    });
    expect(reply.headers['content-encoding']).toBe(coding);
    expect(JSON.parse(decode(reply.bytes)).result).toHaveLength(length);
    if (coding) expect(reply.headers.vary).toBe('accept-encoding');
  });
});

describe('a client', () => {
  const answering = (headers, encode, result, status = 200) =>
    fakeHttp(
      (call, response) => void response.writeHead(status, headers).end(encode(JSON.stringify(resultFor(call, result)))),
    );

  it.each(CODINGS)('reads a reply in %s, up to the limit on what it inflates to', async (coding, encode) => {
    const url = await answering({ 'content-encoding': coding }, encode, 'é'.repeat(50_000));
    expect(await connect(url).call('a')).toBe('é'.repeat(50_000));
    await expect(connect(url, { limits: { maxMessageBytes: 10_000 } }).call('a')).rejects.toThrow('maxMessageBytes');
  });

  it.each([
    [{ 'content-encoding': 'zstd' }, Buffer.from, 'content-encoding "zstd"'],
    [{ 'content-encoding': 'gzip' }, (text) => zlib.gzipSync(text).subarray(0, 25), 'not valid gzip'],
    [{}, (text) => Buffer.from(text, 'latin1'), 'not valid UTF-8'],
    [typed('klingon'), (text) => Buffer.from(text, 'latin1'), 'charset "klingon"'],
  ])('says why it cannot read a reply with %j, unless its status says more', async (headers, encode, why) => {
    const failure = async (status) =>
      connect(await answering(headers, encode, 'é', status))
        .call('a')
        .catch((error) => error);
    expect(await failure(200)).toMatchObject({ code: 'BAD_RESPONSE', message: expect.stringContaining(why) });
    expect(await failure(502)).toMatchObject({ code: 'BAD_RESPONSE', status: 502 });
  });

  it.each(CHARSETS)('reads a reply labelled %s that holds %s, in a browser too', async (charset, text, encode) => {
    const url = await answering(typed(charset), encode, text);
    expect([await connect(url).call('a'), await connectInBrowser(url).call('a')]).toEqual([text, text]);
  });

  it("reads a compressed stream's items as they come", async () => {
    const gzip = zlib.createGzip({ flush: zlib.constants.Z_SYNC_FLUSH });
    const item = (value) => `${JSON.stringify({ jsonrpc: '2.0', method: '$/item', params: { id: 1, value } })}\n`;
    const url = await fakeHttp((_, response) => {
      gzip.pipe(response.writeHead(200, { 'content-type': 'application/x-ndjson', 'content-encoding': 'gzip' }));
      gzip.write(item(0));
    });
    const seen = [];
    for await (const value of connect(url).stream('a', [], { window: 2 })) {
      if (seen.push(value) > 1) continue;
      const rest = Array.from({ length: 2999 }, (_, at) => item(at + 1));
      gzip.end(rest.join('') + JSON.stringify(resultFor({ id: 1 }, null)));
    }
    expect(seen).toEqual(Array.from({ length: 3000 }, (_, at) => at));
  });

  it.each([
    ['JSON-RPC', undefined, connect],
    ['XML-RPC', xmlRpc(), (url) => new XmlRpcClient(url)],
  ])('gets compressed %s from a server with compress, unasked', async (_, protocol, clientOf) => {
    const server = closing(await serve(api, 'http://127.0.0.1:0', { compress: true, protocol }));
    const accepted = once(server.socketServer, 'connection');
    expect(await clientOf(server.url).call('echo', ['x'.repeat(100_000)])).toHaveLength(100_000);
    expect((await accepted)[0].bytesWritten).toBeLessThan(1000);
  });
});
