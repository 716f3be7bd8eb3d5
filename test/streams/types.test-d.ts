import { connect, router, type Subscription, tracked } from 'trunkline';
import { expectTypeOf, it } from 'vitest';

const api = router({
  async *changes(_: undefined, { cursor }) {
    expectTypeOf(cursor).toEqualTypeOf<string | undefined>();
    yield tracked(1, { at: new Date() });
  },
  async *job() {
    yield 1;
    return { finishedAt: new Date() };
  },
});
const client = connect<typeof api>('tcp://host:1');

it('gives items without their cursors, as they arrive', async () => {
  expectTypeOf(client.subscribe('changes')).toEqualTypeOf<Subscription<{ at: string }>>();
  expectTypeOf(await client.call('changes')).toEqualTypeOf<{ at: string }[]>();
  const rich = connect<typeof api>('tcp://host:1', { values: 'rich' });
  expectTypeOf(rich.subscribe('changes')).toEqualTypeOf<Subscription<{ at: Date }>>();
});

it("types a stream's return value, and an upload's source", () => {
  expectTypeOf(client.stream('job')).toEqualTypeOf<AsyncGenerator<number, { finishedAt: string }>>();
  client.call('job', undefined, { upload: new Blob([]) });
  // @ts-expect-error: it is sent only once
  client.subscribe('changes', undefined, { upload: [] });
});
