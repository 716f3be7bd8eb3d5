import fc from 'fast-check';
import { connect, Dispatcher, router, serve } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { seeded } from './seed.ts';

const api = router({ echo: ([value]) => value });
const key = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor', 'length', '$values', '0'));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      fc.constantFrom(null, undefined, true, 'Date', 'NaN'),
      fc.string({ unit: 'binary' }),
      fc.double(),
      fc.bigInt(),
      fc.date(),
      fc.date({ min: new Date(0), max: new Date('9999-12-31') }),
      fc.uint8Array(),
      fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    ),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
    fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((entries) => new Map(entries)),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
  ),
}));

/** The value as text, with every type named and an object's keys sorted. */
function spelled(each) {
  if (typeof each !== 'object' || each === null) return `${typeof each} ${Object.is(each, -0) ? '-0' : String(each)}`;
  const type = Object.getPrototypeOf(each).constructor.name;
  if (each instanceof Date) return [type, `${each.getTime()}`];
  if (Symbol.iterator in each) return [type, ...Array.from(each, spelled)];
  return [
    type,
    ...Object.keys(each)
      .sort()
      .map((name) => [name, spelled(each[name])]),
  ];
}

it('any rich value comes back as it left, and is not changed by leaving', async () => {
  const client = new MemoryClient(api, { values: 'rich' });
  await fc.assert(
    fc.asyncProperty(value, async (sent) => {
      const before = spelled(sent);
      expect(spelled(await client.call('echo', [sent]))).toEqual(before);
      expect(spelled(sent)).toEqual(before);
    }),
    seeded(500),
  );
});

it('whatever types a request claims, it is answered or refused, and reaches no prototype', async () => {
  const dispatcher = new Dispatcher(api);
  const name = fc.constantFrom('Date', 'bigint', 'Map', 'Set', 'undefined', 'NaN', 'Buffer', 'Function');
  const { types } = fc.letrec((tie) => ({
    types: fc.oneof(
      { maxDepth: 4 },
      name,
      fc.tuple(name, tie('types')),
      fc.tuple(key, tie('types')).map((pair) => Object.fromEntries([pair])),
    ),
  }));
  const own = Object.getOwnPropertyDescriptors(Object.prototype);
  await fc.assert(
    fc.asyncProperty(fc.jsonValue(), types, async (param, claimed) => {
      const request = { jsonrpc: '2.0', id: 1, method: 'echo', params: [param], $values: { 0: claimed } };
      const { error } = JSON.parse(await dispatcher.process(JSON.stringify(request)));
      expect([undefined, -32600]).toContain(error?.code);
    }),
    seeded(1000),
  );
  expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(own);
});

it('a stranger sees plain forms', async () => {
  const request = { jsonrpc: '2.0', id: 1, method: 'row', $values: {} };
  const row = () => ({ at: new Date(0), total: 12n, tags: new Set(['a']), bytes: Buffer.from('hi') });
  expect(JSON.parse(await new Dispatcher(router({ row })).process(JSON.stringify(request)))).toEqual({
    jsonrpc: '2.0',
    id: 1,
    result: { at: '1970-01-01T00:00:00.000Z', total: '12', tags: ['a'], bytes: 'aGk=' },
    $values: { at: 'Date', total: 'bigint', tags: ['Set'], bytes: 'Buffer' },
  });
});

it('a circular value is a TypeError', async () => {
  const loop = new Map();
  loop.set('self', [loop]);
  await expect(new MemoryClient(api, { values: 'rich' }).call('echo', [loop])).rejects.toThrow('circular');
});

it('a broadcast is rich for each listener that asked, though it has made no call', async () => {
  const server = closing(await serve(api, 'tcp://127.0.0.1:0'));
  const heard = {};
  for (const values of ['rich', 'json']) {
    const evaluator = router({ tick: ([at]) => Reflect.set(heard, values, at) });
    await closing(connect(server.url, { values, evaluator })).connect();
  }
  await expect
    .poll(() => server.notify('tick', [new Date(0)]).then(() => heard))
    .toStrictEqual({
      rich: new Date(0),
      json: '1970-01-01T00:00:00.000Z',
    });
});
