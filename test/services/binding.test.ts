import { MutationObserver, QueryClient } from '@tanstack/query-core';
import { type } from 'arktype';
import { arg, method, router, service } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const echo = (params) => params;
const call = (options, params, settings) =>
  new MemoryClient(router({ echo: method(options, echo) }), settings).call('echo', params);
const describedAs = (...keys) => {
  const input = () => ({
    type: 'object',
    properties: Object.fromEntries(keys.map((key) => [key, {}])),
    required: keys,
  });
  return { '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }), jsonSchema: { input } } };
};

describe('positions', () => {
  const copy = type({ source: 'string', dest: 'string' });
  const named = { source: 'a', dest: 'b' };

  it.each([
    ['arktype', { params: copy }],
    ['arktype with a field that JSON Schema lacks', { params: copy.and({ 'at?': 'Date' }) }],
    ['arktype with args', { params: copy, args: { id: arg.inject(() => undefined) } }],
    ['a library that may have sorted its keys', { params: describedAs('dest', 'source') }],
  ])('are refused for %s', async (_, options) => {
    await expect(call(options, ['a', 'b'])).rejects.toMatchObject({
      code: -32602,
      message: expect.stringContaining('paramNames'),
    });
    expect(await call(options, named)).toEqual(named);
  });

  it('bind where the order is known', async () => {
    expect(await call({ params: copy, paramNames: ['source', 'dest'] }, ['a', 'b'])).toEqual(named);
    expect(await call({ params: describedAs('source', 'dest') }, ['a', 'b'])).toEqual(named);
    expect(await call({ params: type({ id: 'number' }) }, [1])).toEqual({ id: 1 });
  });

  it.each([z.string(), v.string(), type('string')])('carry a scalar as a list of one (%#)', async (params) => {
    expect(await call({ params }, ['abc'])).toBe('abc');
    const { code, message } = await call({ params }, [1]).catch(echo);
    expect([code, /string/.test(message), /array/i.test(message)]).toEqual([-32602, true, false]);
  });

  it('do not unwrap a list that is too short for its schema', async () => {
    await expect(call({ params: z.array(z.string()).min(2) }, ['a'])).rejects.toThrow('>=2 items');
  });
});

describe('undefined', () => {
  class Orders {
    list(status = 'open', limit = 10) {
      return [status, limit];
    }
  }
  const status = z.string().default('open');
  const limit = z.number().nullable().default(10);
  const api = router([
    service('', new Orders()),
    {
      plain: ([status = 'open', limit = 10]) => [status, limit],
      bare: method({}, ([status = 'open', limit = 10]) => [status, limit]),
      object: method({ params: z.object({ status, limit }) }, Object.values),
      tuple: method({ params: z.tuple([status, limit]) }, echo),
    },
  ]);

  describe.each(['json', 'rich'])('with %s values', (values) => {
    it.each([...api.records.keys()])('gives %s its defaults, and leaves a last null alone', async (name) => {
      const client = new MemoryClient(api, { values });
      expect(await client.call(name, ['paid', undefined])).toEqual(['paid', 10]);
      expect(await client.call(name, [undefined, 5])).toEqual(['open', 5]);
      expect(await client.call(name, ['paid', null])).toEqual(['paid', null]);
    });
  });

  it.each(['json', 'rich'])('is not read into a null that a %s client sends', async (values) => {
    expect(await new MemoryClient(api, { values }).call('list', [null, 5])).toEqual([null, 5]);
  });
});

describe("a service's method", () => {
  class Shop {
    constructor() {
      this.add = this.add.bind(this);
      this.rows = this.rows.bind(this);
      const { wrapped } = this;
      this.wrapped = (...values) => wrapped(...values);
    }
    add(a, b) {
      return a - b;
    }
    wrapped(a, b) {
      return a - b;
    }
    async *rows() {}
    find(limit = 10, owner) {
      return [limit, owner];
    }
  }
  const api = service('', new Shop());
  const client = new MemoryClient(api);

  it('keeps its names when the constructor binds or wraps it', async () => {
    expect([await client.call('add', { b: 1, a: 3 }), await client.call('wrapped', { b: 1, a: 3 })]).toEqual([2, 2]);
    expect(api.lookup('rows').streams).toBe(true);
  });

  it('requires a parameter that follows a default', async () => {
    for (const params of [undefined, [5], { limit: 5 }])
      await expect(client.call('find', params)).rejects.toThrow('owner: Required');
    expect(await client.call('find', { owner: 'ann' })).toEqual([10, 'ann']);
    expect(await client.call('find', [undefined, 'ann'])).toEqual([10, 'ann']);
  });
});

it.each([
  ['zod', z.object({ ids: z.array(z.string()) })],
  ['valibot', v.object({ ids: v.array(v.string()) })],
  ['arktype', type({ ids: 'string[]' })],
])('lists only the first issues of %s', async (_, params) => {
  const { message, data } = await call({ params }, { ids: new Array(300).fill(1) }).catch(echo);
  expect([data.issues.length, data.omitted, data.issues[99].path]).toEqual([100, 200, ['ids', 99]]);
  expect(message).toContain('(and 299 more)');
});

it('cuts the keys and messages that a caller made long', async () => {
  for (const params of [z.strictObject({}), z.record(z.string(), z.string())]) {
    const { data } = await call({ params }, { ['k'.repeat(100_000)]: 1 }).catch(echo);
    expect(JSON.stringify(data).length).toBeLessThan(1000);
  }
});

it("serves as TanStack Query's mutationFn, and sends none of its context", async () => {
  const add = ([a, b], { meta }) => [a + b, meta];
  const { api } = new MemoryClient(router({ add, phone: { call: add } }));
  for (const mutationFn of [api.add, api.phone.call]) {
    const mutation = new MutationObserver(new QueryClient(), { mutationFn, meta: { toast: 'Saved' } });
    expect(await mutation.mutate([1, 2])).toEqual([3, {}]);
  }
});
