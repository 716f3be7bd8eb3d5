import { PassThrough, Writable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { Dispatcher, RpcError } from '@trunkline/core';
import { expect, it, vi } from 'vitest';
import { AccessLogHandler } from './access-log-handler.ts';

const evaluator = {
  lookup: (method) => ({ sensitive: method === 'login' }),
  evaluate(method, params) {
    if (method === 'echo') return params[0];
    if (method === 'getToken') return 'hunter2';
    throw new RpcError(1, `No ${method} for ${params}`);
  },
};
const request = (method, params, id = 1) => JSON.stringify({ jsonrpc: '2.0', method, params, id });
const answer = (accessLog, text) => new Dispatcher(evaluator, { accessLog }).process(text);

async function logged(text, options) {
  const lines = [];
  const entries = [];
  await answer(new AccessLogHandler((line, entry) => lines.push(line) && entries.push(entry), options), text);
  return { lines, entries, all: JSON.stringify([lines, entries]) };
}

it('writes a line for the request and one for the reply', async () => {
  expect((await logged(request('echo', [5]))).lines).toEqual([
    expect.stringMatching(
      /^\d{4}-\S+Z server REQUEST memory - echo id=1 {"jsonrpc":"2.0","method":"echo","params":\[5\],"id":1}$/,
    ),
    expect.stringMatching(/^\S+ server RESPONSE memory - echo id=1 \d+\.\d{3}ms {"jsonrpc":"2.0","result":5,"id":1}$/),
  ]);
});

it('gives each entry of a batch its own lines', async () => {
  const { entries } = await logged(`[${request('echo', [1])},${request('fail', [], 2)}]`);
  expect(entries.map(({ direction, id, error }) => [direction, id, error?.code])).toEqual([
    ['REQUEST', 1, undefined],
    ['REQUEST', 2, undefined],
    ['BATCH RESPONSE', 1, undefined],
    ['BATCH RESPONSE', 2, 1],
  ]);
});

it('leaves out either body, and cuts long ones', async () => {
  const text = request('echo', ['x'.repeat(10_000)]);
  const lengths = async (options) => {
    const { requestBody, responseBody } = (await logged(text, options)).entries[1];
    return [requestBody?.length, responseBody?.length];
  };
  expect(await lengths()).toEqual([501, 501]);
  expect(await lengths({ requestBody: false, maxBody: 20 })).toEqual([undefined, 21]);
  expect(await lengths({ responseBody: false })).toEqual([501, undefined]);
});

it.each([
  [
    'fields at any depth',
    request('echo', [
      { user: { Password: 'hunter2', list: [{ access_token: { a: 'hunter2' } }] }, clientSecret: 'hunter2' },
    ]),
  ],
  ['the result of a method named for a secret', request('getToken', [])],
  ['text that did not parse', '{"params":{"password":"hunter2",}}'],
  ['a request that is a string', JSON.stringify('password=hunter2')],
  ['the bodies and error message of a sensitive method', request('login', ['ann', 'hunter2'])],
])('redacts %s', async (_, text) => {
  const { all } = await logged(text);
  expect(all).toContain('[redacted]');
  expect(all).not.toContain('hunter2');
});

it("redacts the user's own names too, or none", async () => {
  const text = request('echo', [{ IBAN: 'one', cardNumber: 'two', password: 'three' }]);
  expect((await logged(text, { redact: ['iban', /^card/g] })).all).not.toMatch(/one|two|three/);
  expect((await logged(text, { redact: false })).all).toContain('three');
});

it.each(['text', 'ndjson'])("keeps a caller's newlines and escape codes out of a %s line", async (format) => {
  const hostile = 'a\r\n2026 server RESPONSE \u001b[31m\u009b\u2028\u202e';
  for (const text of [request(hostile, [hostile], hostile), hostile]) {
    const { lines } = await logged(text, { format });
    expect(lines.length).toBeGreaterThan(0);
    for (const line of lines) expect(line).toMatch(/^[ -~]+$/);
  }
});

it('writes NDJSON to a stream', async () => {
  const stream = new PassThrough();
  await answer(new AccessLogHandler(stream, { format: 'ndjson' }), request('echo', ['a\nb']));
  await turn();
  expect(
    String(stream.read())
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).direction),
  ).toEqual(['REQUEST', 'RESPONSE']);
});

it('breaks no call when its logger fails, and says so once', async () => {
  const complaint = vi.spyOn(console, 'error').mockImplementation(() => {});
  const fail = () => {
    throw new Error('full');
  };
  for (const logger of [
    fail,
    async () => fail(),
    { write: fail },
    new Writable({ write: (_, __, done) => done(new Error('full')) }),
  ]) {
    expect(await answer(new AccessLogHandler(logger), request('echo', [5]))).toContain('"result":5');
  }
  await turn();
  expect(complaint).toHaveBeenCalledOnce();
});

it('is never called when it is disabled', async () => {
  const accessLog = new AccessLogHandler(false);
  const record = vi.spyOn(accessLog, 'record');
  await answer(accessLog, request('echo', [5]));
  expect(record).not.toHaveBeenCalled();
});

it('hides the secrets of a URL in a body, even where the body is cut', async () => {
  const urls = ['amqp://u:hunter2@broker/', 'https://a.example/?token=hunter2', `amqp://u:${'hunter2'.repeat(99)}@b`];
  const { all } = await logged(request('echo', [urls]));
  expect(all).toContain('amqp://u:***@broker/');
  expect(all).not.toContain('hunter2');
});
