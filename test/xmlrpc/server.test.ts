import { AccessLogHandler, connect, method, RpcError, router, serve } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { XmlRpcClient, xmlRpc } from 'trunkline/xmlrpc';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { closing } from '../support/cleanup.ts';

const api = router({
  add: method(
    { params: z.tuple([z.int(), z.number()]), result: z.number(), summary: 'Adds two numbers.' },
    ([a, b]) => a + b,
  ),
  greet: method(
    { params: z.object({ name: z.string(), loud: z.boolean().optional() }), result: z.string() },
    ({ name }) => `Hello, ${name}`,
  ),
  echo: ([value]) => value,
  nan: () => Number.NaN,
  refuse() {
    throw new RpcError(42, 'No \x00 <post>');
  },
  async *count() {
    yield* [1, Uint8Array.of(2)];
  },
  'blog.getPost/{id}': method({ summary: 'Gets a post.' }, (params) => params),
  'blog.getPost/{id}/secrets': () => 'secret',
});

async function start(options = {}, processors = undefined, service = api) {
  const server = closing(await serve(service, 'http://127.0.0.1:0', { protocol: xmlRpc({ processors }), ...options }));
  const post = (body) => fetch(server.url, { method: 'POST', body: Buffer.from(body) });
  return { post, client: closing(new XmlRpcClient(server.url)) };
}

test('one service answers XML-RPC on one endpoint and JSON-RPC on another', async () => {
  const endpoints = [
    { path: '/json', evaluator: api },
    { path: '/xml', evaluator: api, protocol: xmlRpc() },
  ];
  const { url } = closing(await new HttpServer(endpoints).listen());
  expect(await closing(connect(`${url}/json`)).call('add', [2, 3])).toBe(5);
  expect(await closing(new XmlRpcClient(`${url}/xml`)).call('add', [2, 3])).toBe(5);
  expect(await closing(connect(`${url}/xml`, { protocol: xmlRpc() })).call('greet', ['Zoë'])).toBe('Hello, Zoë');
});

test.each([
  ['<methodCall><methodName>é</methodName></methodCall>', -32601],
  ['<methodCall><methodName>nan</methodName></methodCall>', -32603],
  ['<methodCall>', -32700],
  ['<?xml version="1.0" encoding="nope"?><a/>', -32701],
  ['<a/>', -32600],
])('the fault for %s is HTTP 200, with its length in bytes', async (body, code) => {
  const response = await (await start({ onError() {} })).post(body);
  const text = await response.text();
  expect([response.status, response.headers.get('content-type')]).toEqual([200, 'text/xml']);
  expect(response.headers.get('content-length')).toBe(`${Buffer.byteLength(text)}`);
  expect(text).toContain(`<fault><value><struct><member><name>faultCode</name><value><int>${code}</int>`);
});

test('an RpcError keeps its code, even if XML cannot hold all of its message', async () => {
  await expect((await start()).client.call('refuse')).rejects.toEqual(new RpcError(42, 'No \ufffd <post>'));
});

test('a result that cannot be written fails that call alone, and onError hears why', async () => {
  const onError = vi.fn();
  const { client } = await start({ onError });
  expect(await client.batch([['nan'], ['add', [1, 2]]])).toMatchObject([{ error: { code: -32603 } }, { result: 3 }]);
  expect(onError.mock.calls[0][0].message).toContain('cannot carry NaN');
});

test("a generator's items come as one array", async () => {
  expect(await (await start()).client.call('count')).toEqual([1, Uint8Array.of(2)]);
});

test('middleware, the access log and the size limit apply, to each entry of a multicall too', async () => {
  const lines = [];
  const guard = (call, next) => {
    if (call.context.meta.authorization !== 'Bearer key') throw new RpcError(-32001, 'Unauthorized');
    return next(call);
  };
  const accessLog = new AccessLogHandler((_, entry) => lines.push(`${entry.direction} ${entry.method}`));
  const { client } = await start({ middleware: [guard], accessLog, limits: { maxMessageBytes: 2000 } });
  expect(await client.call('add', [1, 2], { meta: { authorization: 'Bearer key' } })).toBe(3);
  expect(await client.batch([['system.listMethods']])).toMatchObject([{ error: { code: -32001 } }]);
  expect(lines).toEqual([
    'REQUEST add',
    'RESPONSE add',
    'REQUEST system.listMethods',
    'BATCH RESPONSE system.listMethods',
  ]);
  await expect(client.call('echo', ['x'.repeat(2000)])).rejects.toThrow('limits.maxMessageBytes');
});

describe('processors', () => {
  const processors = {
    'blog.getPost': { pathArguments: ([id]) => [id], parameters: ([, user]) => ({ user }) },
    greet: { parameters: ([, account]) => ({ name: account.name }) },
  };

  test('route a call and name its params, alone and in a multicall', async () => {
    const { client } = await start({}, processors);
    expect(await client.call('blog.getPost', [42, 'editor'])).toEqual({ id: '42', user: 'editor' });
    expect(await client.batch([['greet', [1, { name: 'editor' }]]])).toMatchObject([{ result: 'Hello, editor' }]);
  });

  test.each(['42/secrets', '42%2Fsecrets', '../x', '{id}', '100%'])('keep %s in its own segment', async (id) => {
    expect(await (await start({}, processors)).client.call('blog.getPost', [id])).toEqual({ id });
  });

  test.each([[[]], [['']], [[['a/b']]]])('refuse %j as a path', async (params) => {
    const { client } = await start({}, processors);
    await expect(client.call('blog.getPost', params)).rejects.toMatchObject({ code: -32602 });
  });

  test('need no `parameters` for a route, and leave the params of any other evaluator alone', async () => {
    const only = { get: { pathArguments: ([id]) => [id] } };
    const routes = router({ 'get/{id}': method({ paramNames: ['id', 'user'] }, (params) => params) });
    const routed = await start({}, only, routes);
    const plain = await start({}, only, { evaluate: (name, params) => [name, params] });
    expect(await routed.client.call('get', [42, 'editor'])).toEqual({ id: '42', user: 'editor' });
    expect(await plain.client.call('get', [42, 'editor'])).toEqual(['get/42', [42, 'editor']]);
  });

  test('that crash are reported like a handler that does', async () => {
    const onError = vi.fn();
    const { client } = await start({ onError }, processors);
    await expect(client.call('greet')).rejects.toEqual(new RpcError(-32603, 'Internal error'));
    expect(onError.mock.calls).toMatchObject([[expect.any(TypeError), { method: 'greet' }]]);
  });

  test('give introspection the name that callers send', async () => {
    const service = router({ 'blog.getPost/{id}': method({ summary: 'Gets a post.' }, () => 1) });
    const { client } = await start({}, processors, service);
    expect((await client.call('system.listMethods')).filter((name) => name.startsWith('blog'))).toEqual([
      'blog.getPost',
    ]);
    expect(await client.call('system.methodHelp', ['blog.getPost'])).toBe('Gets a post.');
  });
});

describe('introspection', () => {
  test("comes from the router's records", async () => {
    const { client } = await start();
    expect(await client.call('system.listMethods')).toEqual(expect.arrayContaining(['add', 'system.methodHelp']));
    expect(await client.call('system.methodHelp', ['add'])).toBe('Adds two numbers.');
    expect(await client.call('system.methodSignature', ['add'])).toEqual([['double', 'int', 'double']]);
    expect(await client.call('system.methodSignature', ['greet'])).toEqual([
      ['string', 'string'],
      ['string', 'string', 'boolean'],
    ]);
    expect(await client.call('system.methodSignature', ['echo'])).toBe('undef');
    await expect(client.call('system.methodHelp', ['constructor'])).rejects.toMatchObject({ code: -32602 });
  });

  test("yields to the service's own methods", async () => {
    const { client } = await start({}, undefined, router({ system: { listMethods: () => ['mine'] } }));
    expect(await client.call('system.listMethods')).toEqual(['mine']);
  });
});

describe('system.multicall', () => {
  test('wraps each success, leaves each fault bare and refuses nesting', async () => {
    const calls = [
      { methodName: 'echo', params: [[1]] },
      { methodName: 'refuse' },
      { methodName: 'system.multicall', params: [[]] },
      'add',
    ];
    expect(await (await start()).client.call('system.multicall', [calls])).toEqual([
      [[1]],
      { faultCode: 42, faultString: 'No \ufffd <post>' },
      { faultCode: -32600, faultString: expect.stringContaining('nested') },
      { faultCode: -32600, faultString: expect.stringContaining('methodName') },
    ]);
  });

  test('takes an empty array, and nothing but an array', async () => {
    const { client } = await start();
    expect(await client.call('system.multicall', [[]])).toEqual([]);
    await expect(client.call('system.multicall', [1])).rejects.toThrow('one array of calls');
  });

  test('runs nothing past maxBatch', async () => {
    const run = vi.fn();
    const { client } = await start({ limits: { maxBatch: 2 } }, undefined, router({ run }));
    await expect(client.call('system.multicall', [Array(3).fill({ methodName: 'run' })])).rejects.toThrow('maxBatch');
    expect(run).not.toHaveBeenCalled();
  });
});

test('a lone struct is named params for a method that takes an object, unless it has other names', async () => {
  const service = router({
    add: method({ params: z.object({ a: z.int(), b: z.int() }) }, ({ a, b }) => a + b),
    save: method({ params: z.object({ post: z.object({ title: z.string() }) }) }, ({ post }) => post.title),
    find: ({ id }) => id,
    whole: (params) => params,
  });
  const { url } = closing(await serve(service, 'http://127.0.0.1:0', { protocol: xmlRpc() }));
  const outcomes = await new XmlRpcClient(url).batch([
    ['add', { a: 1, b: 2 }],
    ['save', { post: { title: 'named' } }],
    ['save', [{ title: 'first' }]],
    ['find', { id: 7 }],
    ['whole', { id: 7 }],
  ]);
  expect(outcomes.map(({ result }) => result)).toEqual([3, 'named', 'first', 7, [{ id: 7 }]]);
});
