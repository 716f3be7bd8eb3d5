import { connect, RpcError } from 'trunkline';
import { describe, expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { fakeHttp, fakeTcp, resultFor } from '../support/fake-servers.ts';

const THREE = [['a'], ['b'], ['c']];
const named = (request) => resultFor(request, request.method);
const nullIdError = { jsonrpc: '2.0', error: { code: -32600, message: 'No' }, id: null };
const outline = (outcomes) => outcomes.map(({ result, error }) => result ?? error.code);
const patient = (url, options) => closing(connect(url, { timeout: 0, ...options }));

describe('a batch of three over HTTP', () => {
  it.each([
    ['two entries', (calls) => [named(calls[0]), named(calls[2])], ['a', 'BAD_RESPONSE', 'c']],
    ['four entries', (calls) => [resultFor({ id: 99 }, 'extra'), ...calls.map(named)], ['a', 'b', 'c']],
    ['a repeated entry', (calls) => [...calls.map(named), resultFor(calls[0], 'again')], ['a', 'b', 'c']],
    ['the reverse order', (calls) => calls.map(named).reverse(), ['a', 'b', 'c']],
    ['one null-id error', () => nullIdError, [-32600, -32600, -32600]],
    ['a null-id error among results', (calls) => [named(calls[0]), nullIdError, named(calls[2])], ['a', -32600, 'c']],
  ])('is matched by id when answered with %s', async (_, answer, expected) => {
    expect(outline(await patient(await fakeHttp(answer)).batch(THREE))).toEqual(expected);
  });

  it('rejects when nothing in it is answered', async () => {
    await expect(patient(await fakeHttp(() => [])).batch(THREE)).rejects.toMatchObject({ code: 'BAD_RESPONSE' });
  });
});

describe('a batch of three over TCP', () => {
  it.each([
    ['four entries', (calls) => [resultFor({ id: 99 }, 'extra'), ...calls.map(named)], ['a', 'b', 'c']],
    ['the reverse order', (calls) => calls.map(named).reverse(), ['a', 'b', 'c']],
    ['one array', (calls) => [calls.map(named)], ['a', 'b', 'c']],
    ['an array of two', (calls) => [[named(calls[0]), named(calls[2])]], ['a', 'BAD_RESPONSE', 'c']],
    ['a null-id error among results', (calls) => [nullIdError, named(calls[0]), named(calls[2])], ['a', -32600, 'c']],
    ['two entries and a hang-up', (calls) => [named(calls[0]), named(calls[2]), 'end'], ['a', 'CONNECTION_LOST', 'c']],
  ])('is matched by id when answered with %s', async (_, answer, expected) => {
    const calls = [];
    const url = await fakeTcp((call, send, socket) => {
      if (calls.push(call) === 3) for (const reply of answer(calls)) reply === 'end' ? socket.end() : send(reply);
    });
    expect(outline(await patient(url).batch(THREE))).toEqual(expected);
  });
});

describe('over TCP', () => {
  it('sends plain JSON-RPC, byte for byte', async () => {
    let bytes = '';
    const url = await fakeTcp((call, send, socket) => {
      if (call.method === 'first') socket.on('data', (chunk) => (bytes += chunk));
      if ('id' in call) send({ ...named(call), error: null });
    });
    const client = patient(url);
    await client.call('first');
    await client.notify('log', { at: 1 });
    expect(await client.call('add', [1, 2])).toBe('add');
    expect(bytes).toBe(
      '{"jsonrpc":"2.0","method":"log","params":{"at":1}}\n{"jsonrpc":"2.0","method":"add","params":[1,2],"id":2}\n',
    );
  });

  it.each([
    ['another protocol', () => 'HTTP/1.1 400 Bad Request\r\n'],
    ['neither a result nor an error', ({ id }) => `{"jsonrpc":"2.0","id":${id}}\n`],
    ['an error that is a string', ({ id }) => `{"jsonrpc":"2.0","error":"oops","id":${id}}\n`],
    ['a line past the size limit', () => 'x'.repeat(5000)],
  ])('gives BAD_RESPONSE for %s', async (_, answer) => {
    const url = await fakeTcp((call, _, socket) => socket.write(answer(call)));
    await expect(patient(url, { limits: { maxMessageBytes: 1000 } }).call('a')).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      sent: true,
    });
  });

  it('does not give a late reply to a new call with the same id', async () => {
    let abandoned = null;
    const url = await fakeTcp((call, send) => {
      if (call.method === 'slow') abandoned = call;
      if (call.method === 'next') for (const each of [abandoned, call]) send(named(each));
    });
    const client = patient(url);
    await client.connect();
    await expect(client.batch([['slow', [], 'mine']], { timeout: 50 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    expect(await client.batch([['next', [], 'mine']])).toEqual([{ id: 'mine', result: 'next' }]);
  });

  it('fails a stream whose server ignores the window', async () => {
    const url = await fakeTcp(({ id }, _, socket) => {
      if (id)
        socket.write(`${JSON.stringify({ jsonrpc: '2.0', method: '$/item', params: { id, value: 1 } })}\n`.repeat(10));
    });
    const read = async () => {
      for await (const _ of patient(url).stream('flood', [], { window: 2 }));
    };
    await expect(read()).rejects.toMatchObject({ code: 'BAD_RESPONSE', message: expect.stringContaining('granted') });
  });
});

describe('over HTTP', () => {
  const answering = (status, body, headers) =>
    fakeHttp((_, response) => void response.writeHead(status, headers).end(body));
  const html = { 'content-type': 'text/html' };

  it.each([
    [401, '<h1>Sign in</h1>', html],
    [429, 'Slow down', {}],
    [502, '', {}],
    [200, '<html>Portal</html>', html],
    [403, '{"error":{"code":403,"message":"Forbidden"}}', {}],
    [302, '', { location: '/elsewhere' }],
  ])('gives BAD_RESPONSE for a %i with %j', async (status, body, headers) => {
    const client = patient(await answering(status, body, headers));
    await expect(client.call('a')).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      status,
      body,
      message: expect.stringContaining(`HTTP ${status}`),
    });
    await expect(client.notify('a')).rejects.toMatchObject({ code: 'BAD_RESPONSE', status });
  });

  it('reads a JSON-RPC error inside a 500, behind a byte-order mark', async () => {
    const url = await answering(500, '\ufeff{"jsonrpc":"2.0","error":{"code":5,"message":"Five"},"id":1}');
    const error = await patient(url)
      .call('a')
      .catch((caught) => caught);
    expect([error instanceof RpcError, error.code]).toEqual([true, 5]);
  });

  it('refuses a reply past the size limit', async () => {
    const client = patient(await answering(200, 'x'.repeat(5000)), { limits: { maxMessageBytes: 1000 } });
    await expect(client.call('a')).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      message: expect.stringContaining('maxMessageBytes'),
    });
  });

  it('fails a stream that ends with no reply', async () => {
    const url = await answering(200, '{"jsonrpc":"2.0","method":"$/item","params":{"id":1,"value":7}}\n', {
      'content-type': 'application/x-ndjson',
    });
    const stream = patient(url).stream('a');
    expect((await stream.next()).value).toBe(7);
    await expect(stream.next()).rejects.toMatchObject({ code: 'CONNECTION_LOST' });
  });
});
