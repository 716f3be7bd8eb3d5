import { Readable } from 'node:stream';
import { jsonSchemaOf } from '@trunkline/core';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { arg, isRouter, method, normaliser, router } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';

const echo = (params) => params;
const invalid = (...paths) => ({
  code: -32602,
  data: { issues: paths.map((path) => ({ path, message: expect.any(String) })) },
});
const valibot = v.object({ a: v.number(), b: v.optional(v.array(v.string()), []) });

describe.each([
  ['zod', z.object({ a: z.number(), b: z.array(z.string()).default([]) })],
  ['valibot', valibot],
  ['wrapped valibot', toStandardJsonSchema(valibot)],
])('a method with a %s schema', (_, params) => {
  const api = router({ echo: method({ params }, echo), bad: method({ result: params }, () => ({ a: 'x' })) });

  it('takes params by name or by position', async () => {
    const client = new MemoryClient(api);
    expect(await client.call('echo', { a: 1 })).toEqual({ a: 1, b: [] });
    expect(await client.call('echo', [1, ['x']])).toEqual({ a: 1, b: ['x'] });
  });

  it('lists each issue of bad params', async () => {
    const client = new MemoryClient(api);
    await expect(client.call('echo', ['1', [2]])).rejects.toMatchObject(invalid(['a'], ['b', 0]));
    await expect(client.call('echo')).rejects.toMatchObject(invalid(['a']));
    await expect(client.call('echo', [1, [], 3])).rejects.toThrow('at most 2 (a, b), but got 3');
  });

  it('hides a bad result from the caller, and tells onError', async () => {
    const onError = vi.fn();
    const error = await new MemoryClient(api, { server: { onError } }).call('bad').catch(echo);
    expect([error.code, error.data]).toEqual([-32603, undefined]);
    expect(onError.mock.calls[0][0].message).toContain('"bad" does not match its schema: a:');
  });

  it('makes no promise', () => {
    expect(api.evaluate('echo', [1], { attributes: {} })).toEqual({ a: 1, b: [] });
  });
});

describe('a router', () => {
  it('awaits an async schema', async () => {
    const params = z.object({ n: z.number().refine(async (n) => n > 0) });
    const client = new MemoryClient(router({ echo: method({ params, result: params }, echo) }));
    expect(await client.call('echo', [1])).toEqual({ n: 1 });
    await expect(client.call('echo', [0])).rejects.toMatchObject(invalid(['n']));
  });

  it('joins lists, nests routers and describes itself', async () => {
    const math = router({ echo: method({ summary: 'Echoes', contexts: 'own' }, echo) }, { contexts: 'math' });
    const api = router([{ math }, { async *rows() {} }], { prefix: 'v1/' });
    expect([isRouter(api), isRouter({}), isRouter(null)]).toEqual([true, false, false]);
    expect([...api.records.values()]).toMatchObject([
      { name: 'v1/math.echo', summary: 'Echoes', contexts: ['own', 'math', 'default'], streams: false },
      { name: 'v1/rows', contexts: ['default'], streams: true },
    ]);
    const { methods } = await new MemoryClient(api).call('rpc.discover');
    expect(methods.map(({ name }) => name)).toEqual(['v1/math.echo', 'v1/rows']);
  });

  it.each([
    [() => router([{ a: echo }, { a: echo }]), 'Two methods are named "a"'],
    [() => router({ 'a/{x}': echo, 'a/{y}': echo }), 'Two methods are named'],
    [() => router({ 'a-{x}': echo }), 'whole segment'],
    [() => router({ a: 1 }), '"a" must be a function'],
    [() => router({ a: new Map() }), 'use service()'],
    [() => router({ a: Promise.resolve() }), 'Await it'],
    [() => method({ params: { a: z.number() } }, echo), 'must be a Standard Schema'],
    [() => method({ params: z.object({ id: z.number() }), args: { id: arg.requestId() } }, echo), 'is injected'],
  ])('refuses a mistake at start-up (%#)', (declare, message) => {
    expect(declare).toThrow(message);
  });

  it('binds one decoded segment for each placeholder', async () => {
    const params = z.object({ id: z.coerce.number(), full: z.boolean() });
    const api = router({ 'tag/{name}': echo, 'tag/all': () => 'all', 'post/{id}': method({ params }, echo) });
    const client = new MemoryClient(api);
    expect(await client.call('tag/a%2Fb', { name: 'forged', n: 1 })).toEqual({ name: 'a/b', n: 1 });
    expect(await client.call('tag/all')).toBe('all');
    expect(await client.call('post/42', [true])).toEqual({ id: 42, full: true });
    await expect(client.call('tag/%E0')).rejects.toMatchObject(invalid(['name']));
    for (const name of ['tag/', 'tag/a/b']) await expect(client.call(name)).rejects.toMatchObject({ code: -32601 });
  });

  it('marks both bodies of a sensitive method for the log', async () => {
    const accessLog = { enabled: true, record: vi.fn() };
    const api = router({ 'login/{name}': method({ sensitive: true }, echo), echo });
    const client = new MemoryClient(api, { server: { accessLog } });
    await client.call('login/a');
    await client.call('echo');
    expect(accessLog.record.mock.calls.map(([event]) => event.sensitive)).toEqual([true, true, false, false]);
  });

  it('gives JSON Schema where the library offers it', () => {
    const schema = z.object({ at: z.date(), n: z.number().default(1) });
    expect(jsonSchemaOf(schema, 'input')).toMatchObject({ required: ['at'], $schema: expect.stringContaining('07') });
    expect(jsonSchemaOf(schema, 'output').required).toEqual(['at', 'n']);
    expect(jsonSchemaOf(toStandardJsonSchema(v.object({ at: v.date() })), 'input').required).toEqual(['at']);
    expect(jsonSchemaOf(valibot, 'input')).toEqual({});
  });
});

describe('argument resolvers', () => {
  const args = {
    day: arg.date('d/m/Y'),
    post: arg.entity(async (id) => (id === 1 ? { title: 'One' } : null)),
    role: arg.inject(() => 'reader'),
    id: arg.requestId(),
  };
  const client = new MemoryClient(router({ echo: method({ params: z.strictObject({ n: z.number() }), args }, echo) }));

  it('fill in dates, entities and injected values, whatever the caller sends', async () => {
    const result = { n: 0, day: '2024-02-29T00:00:00.000Z', post: { title: 'One' }, role: 'reader' };
    const outcomes = await client.batch([
      ['echo', [0, '29/02/2024', 1], 'a'],
      ['echo', { n: 0, day: '29/02/2024', post: 1, role: 'admin', id: 'forged' }, 'b'],
    ]);
    expect(outcomes).toEqual(['a', 'b'].map((id) => ({ id, result: { ...result, id } })));
  });

  it.each([
    [[0, '30/02/2024', 1], 'day'],
    [[0, '01/02/2024', 2], 'post'],
    [[0, '01/02/2024', { $ne: 0 }], 'post'],
    [[0, '01/02/2024'], 'post'],
  ])('answer %j with -32602', async (params, name) => {
    await expect(client.call('echo', params)).rejects.toMatchObject(invalid([name]));
  });
});

describe('normalisers', () => {
  class Article {
    secret = 's';
    at = new Date(5);
  }
  const normalisers = [
    normaliser(Article, ({ at, secret }, contexts) => (contexts.includes('private') ? { at, secret } : { at })),
    normaliser(Date, (date) => date.getTime()),
  ];

  it('apply at any depth, by context, and leave the original alone', async () => {
    const page = { items: [new Article()], wrapped: { toJSON: () => [new Article()] } };
    const inner = router({ open: () => page, mine: method({ contexts: 'private' }, async () => new Article()) });
    const client = new MemoryClient(router(inner, { normalisers }));
    expect(await client.call('open')).toEqual({ items: [{ at: 5 }], wrapped: [{ at: 5 }] });
    expect(await client.call('mine')).toEqual({ at: 5, secret: 's' });
    expect(page.items[0]).toBeInstanceOf(Article);
  });

  it('fail a result that contains itself', () => {
    const loop = [];
    loop.push(loop);
    const api = router({ loop: () => loop }, { normalisers });
    expect(() => api.evaluate('loop', undefined, { attributes: {} })).toThrow('contain itself');
  });

  it("run on each item of a stream, before the result's schema, and a bad item stops the source", async () => {
    const source = Readable.from([new Article(), 'bad', new Article()]);
    const api = router({ rows: method({ result: z.object({ at: z.number() }) }, () => source) }, { normalisers });
    const stream = new MemoryClient(api, { server: { onError() {} } }).stream('rows');
    expect((await stream.next()).value).toEqual({ at: 5 });
    await expect(stream.next()).rejects.toMatchObject({ code: -32603 });
    expect(source.destroyed).toBe(true);
  });
});

it.each([
  ['a named zod object that is optional', z.object({ a: z.int(), b: z.int() }).meta({ id: 'Optional' }).optional()],
  ['a named zod object with a transform', z.object({ a: z.int(), b: z.int() }).meta({ id: 'Piped' }).transform(echo)],
  ['an optional valibot object', v.optional(v.object({ a: v.number(), b: v.number() }))],
  ['a valibot intersection', v.intersect([v.object({ a: v.number() }), v.object({ b: v.number() })])],
])('binds positions to %s', async (_, params) => {
  expect(await new MemoryClient(router({ echo: method({ params }, echo) })).call('echo', [1, 2])).toEqual({
    a: 1,
    b: 2,
  });
});

it('normalises a result that a response listener puts in', async () => {
  const api = router({ get: () => 1 }, { normalisers: [normaliser(URL, ({ host }) => host)] });
  api.on('response', (event) => {
    event.outcome = { result: new URL('https://user:secret@a.example') };
  });
  expect(await new MemoryClient(api).call('get')).toBe('a.example');
});

it('normalises what a Map or a Set holds', async () => {
  const url = new URL('https://user:secret@a.example');
  const api = router(
    { get: () => [new Map([[url, [url]]]), new Set([url])] },
    { normalisers: [normaliser(URL, ({ host }) => host)] },
  );
  expect(await new MemoryClient(api, { values: 'rich' }).call('get')).toEqual([
    new Map([['a.example', ['a.example']]]),
    new Set(['a.example']),
  ]);
});

describe("an upload's schema", () => {
  const started = vi.fn();
  const store = method({ upload: z.object({ n: z.coerce.number() }) }, async (_, { upload }) => {
    started();
    const items = [];
    for await (const item of upload) items.push(item);
    return items;
  });
  const client = new MemoryClient(router({ store }));

  it('refuses a call with no upload before its handler', async () => {
    await expect(client.call('store')).rejects.toMatchObject(invalid([]));
    expect(started).not.toHaveBeenCalled();
  });

  it('gives the handler its output, names the item that is bad, and is described', async () => {
    expect(await client.call('store', [], { upload: [{ n: '1' }] })).toEqual([{ n: 1 }]);
    await expect(client.call('store', [], { upload: [{ n: 1 }, { n: 'a' }] })).rejects.toMatchObject(
      invalid(['upload', 1, 'n']),
    );
    expect((await client.call('rpc.discover')).methods[0]['x-upload']).toMatchObject({ type: 'object' });
  });
});

it('normalises what a stream returns', async () => {
  async function* rows() {
    yield 1;
    return new URL('https://user:secret@a.example');
  }
  const api = router(
    { rows: method({ result: z.number() }, rows) },
    { normalisers: [normaliser(URL, ({ host }) => host)] },
  );
  const stream = new MemoryClient(api).stream('rows');
  expect([(await stream.next()).value, (await stream.next()).value]).toEqual([1, 'a.example']);
});
