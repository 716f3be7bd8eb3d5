import { MutationObserver, QueryClient } from '@tanstack/query-core';
import { type } from 'arktype';
import {
  type AsDeclared,
  type BatchEntry,
  Client,
  type ConnectOptions,
  connect,
  method,
  type Rich,
  router,
  service,
  type Transport,
} from 'trunkline';
import { connect as connectPage } from 'trunkline/browser';
import { HttpClient } from 'trunkline/http';
import { ChildProcessClient } from 'trunkline/process';
import { MemoryClient } from 'trunkline/testing';
import * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

interface Row {
  id: string & { brand: 'id' };
  at: Date;
  blob: Buffer;
  by: Map<string, Date>;
  note?: string;
  pair: [Date, number];
  holes: (number | undefined)[];
  parent?: Row;
}
class Money {
  cents = 1;
  format() {}
}
type Tree = Date | Tree[];
declare const row: Row;
declare const tree: Tree;

const api = router({
  row: () => row,
  tree: () => tree,
  money: () => new Money(),
  link: () => new URL('https://a.example'),
  loose: () => ({ parsed: JSON.parse('1'), unknown: 1 as unknown }),
  nothing: () => {},
  big: async () => ({ rows: [{ total: 1n }] }),
  async *dates() {
    yield new Date();
  },
  since: method({ params: z.object({ at: z.date() }) }, ({ at }) => at.getTime()),
  either: method({ params: z.object({ at: z.union([z.string(), z.date()]) }) }, () => 1),
  tags: ({ tags }: { tags: Set<string> }) => tags.size,
  byId: method({ params: z.string() }, (id) => id),
  scalar: (id: string) => id,
  make: method({ params: z.object({ sku: z.string(), count: z.number(), note: z.string().optional() }) }, () => 1),
  page: method({ params: v.object({ size: v.optional(v.number()) }) }, () => 1),
  union: method({ params: z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]) }, () => 1),
  copy: method({ params: type({ source: 'string', dest: 'string' }) }, () => 1),
  move: method({ params: type({ source: 'string', dest: 'string' }), paramNames: ['source', 'dest'] }, () => 1),
  'post/{id}': method({ params: z.object({ id: z.string(), full: z.boolean() }) }, () => 1),
  orders: service('', { list: (status: string, limit = 10) => [status, limit].length, on: (day: Date) => day }),
});
type Api = typeof api;
const plain = connect<Api>('');
const rich = connect<Api>('', { values: 'rich' });

it('says what JSON delivers', async () => {
  const got = await plain.api.row();
  expectTypeOf(got.id).toEqualTypeOf<Row['id']>();
  expectTypeOf(got.at).toEqualTypeOf<string>();
  expectTypeOf(got.blob).toEqualTypeOf<{ type: 'Buffer'; data: number[] }>();
  expectTypeOf<keyof typeof got.by>().toBeNever();
  expectTypeOf(got.note).toEqualTypeOf<string | undefined>();
  expectTypeOf(got.pair).toEqualTypeOf<[string, number]>();
  expectTypeOf(got.holes).toEqualTypeOf<(number | null)[]>();
  expectTypeOf(got.parent?.parent?.at).toEqualTypeOf<string | undefined>();
  expectTypeOf(await plain.call('money')).toEqualTypeOf<{ cents: number }>();
  expectTypeOf(await plain.call('link')).toEqualTypeOf<string>();
  expectTypeOf((await plain.call('loose')).parsed).toBeAny();
  expectTypeOf((await plain.call('loose')).unknown).toBeUnknown();
  const branch = await plain.call('tree');
  if (Array.isArray(branch) && !Array.isArray(branch[0])) expectTypeOf(branch[0]).toEqualTypeOf<string | undefined>();
  expectTypeOf(await plain.call('dates')).toEqualTypeOf<string[]>();
  expectTypeOf(plain.stream('dates')).toEqualTypeOf<AsyncGenerator<string, void>>();
  expectTypeOf((await plain.batch([['row']]))[0].result?.at).toEqualTypeOf<string | undefined>();
});

it('refuses what JSON cannot carry', () => {
  // @ts-expect-error: the result holds a bigint
  plain.api.big();
  // @ts-expect-error: in a batch too
  plain.batch([['big']]);
  plain.notify('big');
  // @ts-expect-error: the schema would get a string
  plain.api.since({ at: new Date() });
  // @ts-expect-error: and it refuses one
  plain.api.since({ at: '2024-01-01' });
  // @ts-expect-error: by position
  plain.api.orders.on([new Date()]);
  // @ts-expect-error: a Set arrives as {}
  plain.call('tags', { tags: new Set(['a']) });
  plain.api.either({ at: new Date() });
});

it('keeps rich values, and still drops what cannot travel', async () => {
  const got = await rich.api.row();
  expectTypeOf(got.at).toEqualTypeOf<Date>();
  expectTypeOf(got.blob).toEqualTypeOf<Buffer>();
  expectTypeOf(got.by).toEqualTypeOf<Map<string, Date>>();
  expectTypeOf(got.holes).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(got).toExtend<Row>();
  expectTypeOf(await rich.call('big')).toEqualTypeOf<{ rows: { total: bigint }[] }>();
  expectTypeOf(await rich.call('nothing')).toBeVoid();
  expectTypeOf(await rich.call('money')).toEqualTypeOf<{ cents: number }>();
  expectTypeOf(await rich.api.orders.on([new Date()])).toEqualTypeOf<Date>();
  expectTypeOf(rich.stream('dates')).toEqualTypeOf<AsyncGenerator<Date, void>>();
  rich.api.since({ at: new Date() });
  rich.api.tags({ tags: new Set(['a']) });
});

it('follows the options of every kind of client', async () => {
  const options: ConnectOptions = {};
  const transports: Transport[] = [];
  const own = connect<Api>('', { json: JSON });
  expectTypeOf(await own.call('row')).toEqualTypeOf<Row>();
  expectTypeOf((await own.api.row()).at).toEqualTypeOf<Date>();
  expectTypeOf(own).toExtend<Client<Api>>();
  expectTypeOf(rich).toExtend<Client>();
  expectTypeOf((await connect<Api>('', options).api.row()).at).toEqualTypeOf<string>();
  expectTypeOf((await connect<typeof rich>('').api.row()).at).toEqualTypeOf<string>();
  expectTypeOf((await connectPage<Api>('').api.row()).at).toEqualTypeOf<string>();
  expectTypeOf((await connectPage<Api>('', { values: 'rich' }).api.row()).at).toEqualTypeOf<Date>();
  expectTypeOf((await new MemoryClient(api).api.row()).at).toEqualTypeOf<string>();
  expectTypeOf((await new MemoryClient(api, { values: 'rich' }).api.row()).at).toEqualTypeOf<Date>();
  expectTypeOf((await new MemoryClient(api, { json: JSON }).api.row()).at).toEqualTypeOf<Date>();
  expectTypeOf(new MemoryClient(api, { middleware: [(call, next) => next(call)] })).toExtend<MemoryClient<Api>>();
  expectTypeOf((await new Client<Rich<Api>>(transports, { values: 'rich' }).api.row()).at).toEqualTypeOf<Date>();
  expectTypeOf(await new Client<AsDeclared<Api>>(transports, { json: JSON }).call('row')).toEqualTypeOf<Row>();
  expectTypeOf(await connect('', { values: 'rich' }).call('any', [1n])).toBeUnknown();
  expectTypeOf((await new ChildProcessClient<Api>('a.ts').api.row()).at).toEqualTypeOf<string>();
  expectTypeOf(
    (await new ChildProcessClient<Rich<Api>>('a.ts', { values: 'rich' }).api.row()).at,
  ).toEqualTypeOf<Date>();
  // @ts-expect-error: its types would say JSON
  new ChildProcessClient<Api>('a.ts', { values: 'rich' });
  // @ts-expect-error: likewise
  new HttpClient<Api>('', { values: 'rich' });
  new Client(transports, { values: 'rich' });
  // @ts-expect-error: its types would say JSON
  new Client<Api>(transports, { values: 'rich' });
});

it('takes only params that can be bound', () => {
  plain.api.byId(['abc']);
  plain.api.make(['a', 1]);
  plain.api.page([]);
  plain.api.copy({ source: 'a', dest: 'b' });
  plain.api.move(['a', 'b']);
  plain.call('post/7', [true]);
  plain.api.orders.list(['open', undefined]);
  // @ts-expect-error: params are a list or an object
  plain.api.byId('abc');
  // @ts-expect-error: whatever a handler says
  plain.api.scalar('abc');
  // @ts-expect-error: two are required
  plain.api.make([]);
  // @ts-expect-error: two are required
  plain.api.make(['a']);
  // @ts-expect-error: one is left for the params
  plain.call('post/7', []);
  // @ts-expect-error: a union has no order
  plain.api.union(['a']);
  // @ts-expect-error: arktype gives no order
  plain.api.copy(['a', 'b']);
});

it('takes a batch that was built beforehand', async () => {
  const entries: BatchEntry<Api>[] = [['link'], ['byId', ['a']]];
  expectTypeOf(await plain.batch(entries)).toBeArray();
  const mapped = await plain.batch(['a', 'b'].map((id) => ['byId', [id]] as const));
  expectTypeOf(mapped[0]?.result).toEqualTypeOf<string | undefined>();
  expectTypeOf(await plain.batch(['a', 'b'].map((id) => ['byId', [id]]))).toBeArray();
  // @ts-expect-error: no such method
  plain.batch([['link'], ['absent']]);
});

it("fits TanStack Query's mutationFn", () => {
  const mutation = new MutationObserver(new QueryClient(), { mutationFn: plain.api.byId });
  expectTypeOf(mutation.mutate(['a'])).toEqualTypeOf<Promise<string>>();
  // @ts-expect-error: wrong variables
  mutation.mutate([1]);
});
