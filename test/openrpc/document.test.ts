import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { Ajv } from 'ajv';
import { type } from 'arktype';
import { arg, method, router, service } from 'trunkline';
import { openRpcDocument } from 'trunkline/openrpc';
import { MemoryClient } from 'trunkline/testing';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { closing } from '../support/cleanup.ts';
import library from './fixtures/library.ts';
import { faultsOf } from './meta-schema.ts';

const document = openRpcDocument(library, { title: 'Library', version: '1.2.0' });
const named = (name) => document.methods.find((each) => each.name === name);
const outline = ({ paramStructure, params }) => [
  paramStructure,
  ...params.map((p) => p.name + (p.required ? '' : '?')),
];

/** The valid document of methods that have these definitions. */
function described(definitions) {
  const entries = Object.entries(definitions).map(([name, definition]) => [name, method(definition, () => {})]);
  const result = openRpcDocument(router(Object.fromEntries(entries)));
  expect(faultsOf(result)).toEqual([]);
  return result;
}

/** Whether a schema accepts a value, with its `$ref`s read against the document. */
const accepts = ({ components }, schema, value) =>
  new Ajv({ strict: false }).validate({ components, allOf: [schema] }, value);

describe('openRpcDocument', () => {
  it('satisfies the official meta-schema, which does refuse a faulty document', () => {
    expect(faultsOf(document)).toEqual([]);
    expect(faultsOf(openRpcDocument(router({})))).toEqual([]);
    const faulty = { name: 'a', params: [{ name: 'b', schema: { type: 'text' } }] };
    expect(faultsOf({ ...document, methods: [faulty] })).not.toEqual([]);
  });

  it('carries the info, summaries, descriptions and errors', () => {
    expect(document.info).toEqual({ title: 'Library', version: '1.2.0' });
    expect(named('books.get')).toMatchObject({
      summary: 'Fetch one book by its id.',
      params: [{ name: 'id', description: 'Its catalogue number', schema: { type: 'integer', minimum: 1 } }, {}],
      errors: [{ code: 404, message: 'No such book' }],
    });
  });

  it('puts optional params last, and offers positions only where they are the ones that the router binds', async () => {
    expect(outline(named('books.search'))).toEqual(['by-name', 'text', 'limit?']);
    expect(outline(named('books.get'))).toEqual(['either', 'id', 'language?']);
    expect(await closing(new MemoryClient(library)).call('books.get', [2, 'fr'])).toMatchObject({ id: 2 });
  });

  it('lists a tuple by position', () => {
    expect(outline(named('fines.quote'))).toEqual(['by-position', 'arg1', 'arg2?']);
    expect(named('fines.quote')).not.toHaveProperty('x-params');
  });

  it.each([
    ['an array', z.array(z.number()), [1, 2, 3], ['a']],
    ['a tuple with a rest', z.tuple([z.string()], z.number()), ['a', 1, 2], ['a', 'b']],
    ['a map', z.record(z.string(), z.number()), { a: 1 }, { a: 'b' }],
    ['a union', z.union([z.object({ a: z.number() }), z.tuple([z.string()])]), ['a'], { b: 1 }],
  ])('gives %s whole, as x-params', (_, params, good, bad) => {
    const result = described({ a: { params } });
    expect([good, bad].map((value) => accepts(result, result.methods[0]['x-params'], value))).toEqual([true, false]);
  });

  it('says that a method with no schemas takes and returns anything', () => {
    expect(named('echo')).toMatchObject({ params: [], 'x-params': {}, result: { name: 'result', schema: {} } });
  });

  it('gives a void method a result', () => {
    expect(described({ a: { result: z.void() } }).methods[0].result).toEqual({ name: 'result', schema: {} });
  });

  it("names a service method's arguments", () => {
    class Sums {
      add(first, second) {
        return first + second;
      }
    }
    const [add] = openRpcDocument(router(service('sums', new Sums()))).methods;
    expect(add).toMatchObject({ name: 'sums.add', params: [{ name: 'first' }, { name: 'second' }] });
  });

  it('lists a param that a resolver reads, and not one that is injected', () => {
    const args = { since: arg.date('Y-m-d'), clock: arg.inject(() => Date) };
    const [listed] = described({ a: { params: z.object({ n: z.number() }), args } }).methods;
    expect(outline(listed)).toEqual(['either', 'n', 'since']);
  });

  it('marks a stream, whose result is the array that a plain call gets', async () => {
    const { result, 'x-stream': streams } = named('books.export');
    expect(streams).toBe(true);
    expect(accepts(document, result.schema, await closing(new MemoryClient(library)).call('books.export'))).toBe(true);
    expect(accepts(document, result.schema, [{ id: 'one' }])).toBe(false);
  });

  it('marks contexts, and keeps placeholders out of the params', () => {
    const params = z.object({ id: z.string(), full: z.boolean() });
    const [route] = described({ 'post/{id}': { params, contexts: ['private'] } }).methods;
    expect(route).toMatchObject({ 'x-contexts': expect.arrayContaining(['private']), 'x-placeholders': ['id'] });
    expect(outline(route)).toEqual(['either', 'full']);
  });

  it('keeps recursive schemas working inside the document, from zod and from valibot', () => {
    const Zod = z.object({ n: z.number(), next: z.lazy(() => Zod).optional() });
    const Valibot = v.object({ n: v.number(), next: v.optional(v.lazy(() => Valibot)) });
    const result = described({ 'a/~ b': { result: Zod }, c: { result: toStandardJsonSchema(Valibot) } });
    for (const each of result.methods) {
      const chain = (n) => ({ n: 1, next: { n: 2, next: { n } } });
      expect([3, 'x'].map((n) => accepts(result, each.result.schema, chain(n)))).toEqual([true, false]);
    }
  });

  it('shares a named schema, and keeps different ones of one name apart', () => {
    expect(Object.keys(document.components.schemas)).toEqual(['Book', 'shelves.count.params']);
    const boxOf = (item) => z.object({ item: item.meta({ id: 'Item' }) }).meta({ id: 'Box' });
    const result = described({ a: { result: boxOf(z.string()) }, b: { result: boxOf(z.number()) } });
    expect(result.methods.map((each) => accepts(result, each.result.schema, { item: 1 }))).toEqual([false, true]);
  });

  it('leaves a default that looks like a $ref alone', () => {
    const params = z.object({ a: z.any().default({ $ref: '#' }) });
    expect(described({ a: { params } }).methods[0].params[0].schema).toEqual({ default: { $ref: '#' } });
  });

  it('loses only the field that has no JSON Schema', () => {
    const [{ params }] = described({ a: { params: z.object({ at: z.coerce.date(), n: z.number() }) } }).methods;
    expect(params.map(({ schema }) => schema)).toEqual([{}, { type: 'number' }]);
  });

  it('still lists a method whose schema cannot be converted', () => {
    expect(described({ a: { params: v.array(v.number()) } }).methods).toMatchObject([{ name: 'a', 'x-params': {} }]);
  });
});

it("describes a declared error's data, with shared schemas among the components", () => {
  const data = z.object({ order: z.object({ id: z.int() }).meta({ id: 'MissingOrder' }) });
  const result = described({
    get: {
      errors: [
        { code: 404, message: 'Missing', data },
        { code: 409, message: 'Paid' },
      ],
    },
  });
  const [missing, paid] = result.methods[0].errors;
  expect(paid).toEqual({ code: 409, message: 'Paid' });
  expect([1, 'a'].map((id) => accepts(result, missing.data['x-data-schema'], { order: { id } }))).toEqual([
    true,
    false,
  ]);
});

it('describes rest parameters', () => {
  const result = openRpcDocument(
    service('', { sum: (first, step = 1, ...more) => [first, step, more], all: (...values) => values }),
  );
  expect(faultsOf(result)).toEqual([]);
  expect(result.methods.map(outline)).toEqual([['either', 'first?', 'step?'], ['by-position']]);
  const takes = ({ 'x-params': whole }) => [[], [1], [1, 2, 3, 4]].map((list) => accepts(result, whole, list));
  expect(result.methods.map(takes)).toEqual([
    [false, true, true],
    [true, true, true],
  ]);
});

it('describes a scalar as one position, and sorted keys as names only', () => {
  const { methods } = described({ a: { params: z.string() }, b: { params: type({ source: 'string', at: 'Date' }) } });
  expect(methods.map(outline)).toEqual([
    ['by-position', 'arg1'],
    ['by-name', 'at', 'source'],
  ]);
});
