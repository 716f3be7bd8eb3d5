import { AccessLogHandler, connect, method, router, serve } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { MemoryClient } from 'trunkline/testing';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';

const api = router({
  add: ([a, b]) => a + b,
  greet: ({ name }) => name,
  page: ({ size = 10 } = {}) => size,
  whole: (params) => [params],
});

it.each([
  ['middleware', () => serve(api, 'tcp://127.0.0.1:0', { midleware: [] })],
  ['middleware', () => serve([{ path: '/', evaluator: api, middlewares: [] }], 'http://127.0.0.1:0')],
  ['prefetch', () => serve(api, 'amqp://127.0.0.1:1?queue=a', { prefecth: 1 })],
  ['timeout', () => connect('tcp://127.0.0.1:1', { timeOut: 1 })],
  ['workers', () => new ChildProcessClient('a.js', { worker: 2 })],
  ['params', () => method({ param: {} }, () => 1)],
  ['normalisers', () => router({}, { normalizers: [] })],
  ['redact', () => new AccessLogHandler(true, { redakt: [] })],
])('refuses a slip for the option %s', async (meant, make) => {
  await expect(async () => make()).rejects.toThrow(`Did you mean "${meant}"?`);
});

it('answers -32602 to params of a shape that a plain function cannot take apart', async () => {
  const outcomes = await new MemoryClient(api).batch([
    ['add', { a: 1 }],
    ['add'],
    ['greet', ['Ada']],
    ['greet'],
    ['page'],
    ['page', []],
    ['whole', {}],
  ]);
  expect(outcomes.map(({ result, error }) => result ?? error.code)).toEqual([
    -32602,
    -32602,
    -32602,
    -32602,
    10,
    10,
    [{}],
  ]);
});

it('says what to check after a missing await or a wrong scheme', async () => {
  const starting = serve(api, 'http://127.0.0.1:0');
  expect(() => connect(starting.url)).toThrow('await serve()');
  const { url } = closing(await starting);
  await expect(connect(url.replace('http', 'https')).call('page')).rejects.toThrow('does not speak TLS');
});

it('refuses validators on a router, which would check nothing', () => {
  expect(() => router({}, { validators: [] })).toThrow('router() has no option "validators"');
});

it('asks the token function again once a call has timed out waiting for it', async () => {
  const tokens = [new Promise(() => {}), 'fresh'];
  const client = new MemoryClient(router({ token: (_, { meta }) => meta.authorization }), {
    token: () => tokens.shift(),
  });
  await expect(client.call('token', [], { timeout: 20 })).rejects.toMatchObject({ code: 'TIMEOUT' });
  expect(await client.call('token')).toBe('Bearer fresh');
});

it('says that an unanswered batch was sent if any of its calls was', async () => {
  const client = new MemoryClient(router({ hang: () => new Promise(() => {}) }), { limits: { maxMessageBytes: 200 } });
  await client.connect();
  const batch = client.batch([['hang', ['x'.repeat(300)]], ['hang']], { timeout: 50 });
  await expect(batch).rejects.toMatchObject({ code: 'TIMEOUT', sent: true });
});
