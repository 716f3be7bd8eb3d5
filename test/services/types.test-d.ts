import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import {
  arg,
  type CallContext,
  connect,
  discover,
  type Id,
  method,
  router,
  rpcMethod,
  service,
  tracked,
} from 'trunkline';
import * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

class Calculator {
  total = 0;
  add(a: number, b = 1) {
    return a + b;
  }
  async reset() {}
  _secret() {}
}

class Decorated {
  @rpcMethod('echo', { params: z.object({ text: z.string() }) })
  echo({ text }: { text: string }) {
    return text;
  }

  // @ts-expect-error: with a schema, a method takes the params as one object
  @rpcMethod('add', { params: z.object({ a: z.number(), b: z.number() }) })
  add(a: number, b: number) {
    return a + b;
  }
}

const api = router({
  length: method({ params: z.object({ text: z.string().transform((text) => text.length) }) }, ({ text }, context) => {
    expectTypeOf(text).toEqualTypeOf<number>();
    expectTypeOf(context).toEqualTypeOf<CallContext>();
    return text;
  }),
  page: method(
    { params: v.object({ size: v.optional(v.number(), 10) }), result: z.number().transform(String) },
    async ({ size }) => size,
  ),
  pair: method({ params: z.tuple([z.string(), z.number()]) }, ([text]) => text),
  bare: method({ summary: 'No schema' }, ([n]: [number]) => n > 0),
  rows: method({ result: z.object({ n: z.number() }) }, async function* () {
    yield { n: 1 };
  }),
  since: method({ args: { day: arg.date('Y-m-d'), id: arg.requestId() } }, ({ day, id }) => {
    expectTypeOf(day).toEqualTypeOf<Date>();
    expectTypeOf(id).toEqualTypeOf<Id | undefined>();
    return day.getTime();
  }),
  'post/{id}': method({ params: z.object({ id: z.string() }) }, ({ id }) => id),
  inner: router([{ one: () => 1 }, service('calc', new Calculator())]),
});
const client = connect<typeof api>('');

it("gives callers a schema's input, by name or by position, and the result's output", () => {
  expectTypeOf(client.call('length', { text: 'a' })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.call('length', ['a'])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.call('page')).toEqualTypeOf<Promise<string>>();
  expectTypeOf(client.call('bare', [1])).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(client.stream('rows')).toEqualTypeOf<AsyncGenerator<{ n: number }, void>>();
  // @ts-expect-error: the output type is the handler's
  client.call('length', { text: 1 });
  // @ts-expect-error: no key holds a number
  client.call('length', [1]);
  // @ts-expect-error: a tuple keeps its order
  client.call('pair', [1, 'a']);
  // @ts-expect-error: the result breaks its schema
  method({ result: z.number() }, () => 'text');
});

it('asks callers for what resolvers read, and not for what is injected or in the name', () => {
  expectTypeOf(client.call('since', { day: '2024-01-01' })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.call('post/42')).toEqualTypeOf<Promise<string>>();
  // @ts-expect-error: id is injected
  client.call('since', { day: '2024-01-01', id: 1 });
});

it('infers services, lists, nested routers and prefixes', () => {
  expectTypeOf(client.call('inner.one')).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.call('inner.calc.add', [1, 2])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.api.inner.calc.add({ a: 1 })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.call('inner.calc.reset')).toEqualTypeOf<Promise<null>>();
  const prefixed = router({ one: () => 1 }, { prefix: 'v1/' });
  expectTypeOf(connect<typeof prefixed>('').call('v1/one')).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error: too few arguments
  client.call('inner.calc.add', []);
  // @ts-expect-error: private by name
  client.call('inner.calc._secret');
  // @ts-expect-error: a field is no method
  client.call('inner.calc.total');
});

it('takes any name where the compiler cannot see the methods', async () => {
  const [decorated, found] = [router(new Decorated()), await discover('*.ts')];
  expectTypeOf(connect<typeof decorated>('').call('echo', ['a'])).toEqualTypeOf<Promise<unknown>>();
  expectTypeOf(connect<typeof found>('').call('any')).toEqualTypeOf<Promise<unknown>>();
});

it('types an upload by its schema, and lets a checked stream track its items', () => {
  const files = router({
    store: ({ name }: { name: string }, { upload }) => pipeline(upload, createWriteStream(name)),
    count: method({ upload: z.object({ n: z.number() }) }, async (_, { upload }) => {
      for await (const item of upload) expectTypeOf(item).toEqualTypeOf<{ n: number }>();
    }),
    changes: method({ result: z.number() }, async function* () {
      yield tracked('a', 1);
    }),
  });
  expectTypeOf(connect<typeof files>('').subscribe('changes')).toExtend<AsyncIterable<number>>();
  // @ts-expect-error: the item breaks its schema
  method({ result: z.number() }, async function* () {
    yield tracked('a', 'text');
  });
});
