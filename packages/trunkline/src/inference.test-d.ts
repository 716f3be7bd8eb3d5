import { type CallContext, Client, connect, type Evaluator, method, type PeerContext, router } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

const browser = router({ confirm: ([question]: [string]) => question.length > 0 });

const api = router({
  add: ([a, b]: [number, number]) => a + b,
  greet: async ({ name }: { name: string }) => `Hello, ${name}`,
  reset: () => {},
  whoami: (_: undefined, context) => context.remote,
  ask: (_: undefined, { peer }: PeerContext<typeof browser>) => peer.call('confirm', ['Sure?']),
  askAnyone: (_: undefined, context) => context.peer?.call('anything', [1]),
  annotated: (_: undefined, context: CallContext) => context.transport,
  math: { double: ([n]: [number]) => n * 2 },
  'text.upper': ([text]: [string]) => text.toUpperCase(),
  async *rows({ limit }: { limit: number }) {
    yield { limit };
  },
  async *file() {
    yield new Uint8Array();
  },
});

const client = connect<typeof api>('tcp://127.0.0.1:1');

it('infers results', () => {
  expectTypeOf(client.call('add', [1, 2])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.call('greet', { name: 'a' }, { timeout: 1 })).toEqualTypeOf<Promise<string>>();
  expectTypeOf(client.call('reset')).toEqualTypeOf<Promise<null>>();
  expectTypeOf(client.call('whoami')).toEqualTypeOf<Promise<string | null>>();
  expectTypeOf(client.call('ask')).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(client.call('math.double', [1])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.call('text.upper', ['a'])).toEqualTypeOf<Promise<string>>();
  expectTypeOf(new MemoryClient(api).call('add', [1, 2])).toEqualTypeOf<Promise<number>>();
});

it('refuses wrong names and params', () => {
  // @ts-expect-error: no such method
  client.call('subtract', [1, 2]);
  // @ts-expect-error: a group is no method
  client.call('math');
  // @ts-expect-error: wrong params
  client.call('add', ['1', 2]);
  // @ts-expect-error: missing params
  client.notify('add');
  // @ts-expect-error: wrong params in a batch
  client.batch([['add', { a: 1 }]]);
  // @ts-expect-error: wrong params through api
  client.api.math.double(['1']);
});

it("keeps a schema's tuple for a handler that is declared apart", () => {
  const add = ([a, b]: [number, number]) => a + b;
  const checked = router({ add: method({ params: z.tuple([z.number(), z.number()]) }, add) });
  expectTypeOf(new MemoryClient(checked).call('add', [1, 2])).toEqualTypeOf<Promise<number>>();
});

it('infers api', () => {
  expectTypeOf(client.api.add([1, 2])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.api.math.double([1])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.api.text.upper(['a'])).toEqualTypeOf<Promise<string>>();
});

it('infers each outcome of a batch', async () => {
  const [sum, greeting, nothing] = await client.batch([['add', [1, 2], 'id'], ['greet', { name: 'a' }], ['reset']]);
  if (!sum.error) expectTypeOf(sum.result).toEqualTypeOf<number>();
  expectTypeOf(greeting.result).toEqualTypeOf<string | undefined>();
  expectTypeOf(nothing.result).toEqualTypeOf<null | undefined>();
});

it('infers streams', () => {
  expectTypeOf(client.stream('rows', { limit: 1 })).toEqualTypeOf<AsyncGenerator<{ limit: number }, void>>();
  expectTypeOf(client.call('rows', { limit: 1 })).toEqualTypeOf<Promise<{ limit: number }[]>>();
  expectTypeOf(client.call('file')).toEqualTypeOf<Promise<string[]>>();
});

it('takes anything when it has no type, and takes types from an interface or a gateway', () => {
  expectTypeOf(connect('').call('any.name', { at: 1 })).toEqualTypeOf<Promise<unknown>>();
  expectTypeOf(connect<Evaluator>('').call('any')).toEqualTypeOf<Promise<unknown>>();
  expectTypeOf(connect<{ size(params: [string]): number }>('').call('size', ['a'])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(connect<typeof client>('').call('add', [1, 2])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(connect<{ default: typeof api }>('').call('add', [1, 2])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client).toExtend<Evaluator>();
  const plain: Client = client;
  expectTypeOf(plain).toEqualTypeOf<Client>();
  expectTypeOf(new Client([]).batch([['a'], ['b', [1], 2]])).resolves.toHaveProperty(1);
});
