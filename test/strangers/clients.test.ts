// Other people's clients, against our servers.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { promisify } from 'node:util';
import jayson from 'jayson/promise/index.js';
import { createJSONRPCRequest, JSONRPCClient } from 'json-rpc-2.0';
import ndjson from 'ndjson';
import { serve } from 'trunkline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';
import { lacks } from '../support/programs.ts';

const DIVISION_BY_ZERO = { code: -32000, message: 'Division by zero', data: { a: 1 } };

async function start(scheme) {
  const { evaluator, options } = createService();
  const { url } = closing(await serve(evaluator, `${scheme}://127.0.0.1:0`, options));
  return { url, host: '127.0.0.1', port: Number(new URL(url).port) };
}

function ndjsonSocket({ host, port }) {
  const socket = connect({ host, port });
  onTestFinished(() => void socket.destroy());
  const output = ndjson.stringify();
  output.pipe(socket);
  return { output, input: socket.pipe(ndjson.parse()) };
}

describe.each(['http', 'tcp'])('over %s', (scheme) => {
  it('jayson calls, fails, notifies and batches', async () => {
    const { host, port } = await start(scheme);
    const client = jayson.Client[scheme]({ host, port });
    expect(await client.request('add', [2, 3], 'a')).toEqual({ jsonrpc: '2.0', result: 5, id: 'a' });
    expect((await client.request('divide', { a: 1, b: 0 })).error).toEqual(DIVISION_BY_ZERO);
    expect((await client.request('absent', [])).error.code).toBe(-32601);
    await client.request('note', ['é😀'], null);
    await expect.poll(async () => (await client.request('events', [])).result).toEqual(['é😀']);
    const batch = [client.request('add', [1, 2], 1, false), client.request('divide', { a: 1, b: 0 }, 2, false)];
    expect(await client.request(batch)).toMatchObject([
      { id: 1, result: 3 },
      { id: 2, error: DIVISION_BY_ZERO },
    ]);
  });

  it('json-rpc-2.0 calls, fails, notifies and batches', async () => {
    const server = await start(scheme);
    const socket = scheme === 'tcp' ? ndjsonSocket(server) : undefined;
    const client = new JSONRPCClient(async (request) => {
      if (socket) return void socket.output.write(request);
      const response = await fetch(server.url, { method: 'POST', body: JSON.stringify(request) });
      if (response.status === 200) client.receive(await response.json());
    });
    socket?.input.on('data', (reply) => client.receive(reply));
    expect(await client.request('add', [2, 3])).toBe(5);
    expect(await client.request('nothing')).toBeNull();
    await expect(client.request('divide', { a: 1, b: 0 })).rejects.toMatchObject(DIVISION_BY_ZERO);
    client.notify('note', ['é😀']);
    await expect.poll(() => client.request('events')).toEqual(['é😀']);
    const batch = [createJSONRPCRequest('a', 'add', [1, 2]), createJSONRPCRequest('b', 'absent')];
    expect(await client.requestAdvanced(batch)).toMatchObject([{ result: 3 }, { error: { code: -32601 } }]);
  });
});

describe('the ndjson package on a raw socket', () => {
  it('gets each reply as it is ready, and all of them after it half-closes', async () => {
    const { input, output } = ndjsonSocket(await start('tcp'));
    const replies = [];
    input.on('data', (reply) => replies.push(reply));
    output.write({ jsonrpc: '2.0', method: 'wait', params: ['gate'], id: 1 });
    output.write({ jsonrpc: '2.0', method: 'echo', params: ['two\nlines\u2028'], id: 2 });
    await once(input, 'data');
    output.end({ jsonrpc: '2.0', method: 'open', params: ['gate'] });
    await once(input, 'end');
    expect(replies).toEqual([
      { jsonrpc: '2.0', result: 'two\nlines\u2028', id: 2 },
      { jsonrpc: '2.0', result: 'gate', id: 1 },
    ]);
  });

  it('reads a stream by granting an item at a time', async () => {
    const { input, output } = ndjsonSocket(await start('tcp'));
    const messages = [];
    input.on('data', (message) => {
      messages.push(message.params?.value ?? message);
      if (message.method === '$/item') output.write({ jsonrpc: '2.0', method: '$/more', params: { id: 7, count: 1 } });
    });
    output.write({ jsonrpc: '2.0', method: 'count', params: { to: 3 }, id: 7, stream: 1 });
    await expect.poll(() => messages).toEqual([0, 1, 2, { jsonrpc: '2.0', result: null, id: 7 }]);
  });
});

describe.skipIf(lacks('curl'))('curl', () => {
  async function curl(...args) {
    const { url } = await start('http');
    const { stdout } = await promisify(execFile)('curl', [
      '-qsS',
      '--noproxy',
      '*',
      '-w',
      '|%{http_code}',
      ...args,
      url,
    ]);
    const [body, status] = stdout.split('|');
    return { status: Number(status), replies: body.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : [])) };
  }

  it('calls with a bare -d', async () => {
    expect(await curl('-d', '{"jsonrpc":"2.0","method":"echo","params":["a+b&c=%20"],"id":1}')).toEqual({
      status: 200,
      replies: [{ jsonrpc: '2.0', result: 'a+b&c=%20', id: 1 }],
    });
  });

  it('gets 204 for a notification, -32700 for bad JSON and 405 for a GET', async () => {
    expect(await curl('-d', '{"jsonrpc":"2.0","method":"nothing"}')).toEqual({ status: 204, replies: [] });
    expect(await curl('-d', '{"jsonrpc"')).toMatchObject({ status: 200, replies: [{ error: { code: -32700 } }] });
    expect((await curl()).status).toBe(405);
  });

  it('may send its body in chunks, after a 100 Continue', async () => {
    const headers = ['-H', 'Transfer-Encoding: chunked', '-H', 'Expect: 100-continue'];
    const { replies } = await curl(...headers, '-d', '[{"jsonrpc":"2.0","method":"add","params":[2,3],"id":1}]');
    expect(replies).toMatchObject([[{ result: 5 }]]);
  });

  it('reads a stream as lines', async () => {
    const { replies } = await curl(
      '-N',
      '-d',
      '{"jsonrpc":"2.0","method":"count","params":{"to":2},"id":1,"stream":1}',
    );
    expect(replies).toMatchObject([{ params: { value: 0 } }, { params: { value: 1 } }, { id: 1, result: null }]);
  });
});
