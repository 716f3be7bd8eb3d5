import Keyv from 'keyv';
import { loadMappings } from 'trunkline/entities';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FIXTURES, post, range, world } from './world.ts';

const seed = () => ({ post: range(20).map((id) => post(id)), author: [{ id: 1, name: 'A' }], tag: [{ name: 'a' }] });

test("managers share found records until the TTL ends, which is the entity's own if it has one", async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const { open, take } = await world(seed(), { cache: { store: new Keyv(), ttl: 10_000 } });
  const callsAfter = async (time) => {
    vi.setSystemTime(Date.now() + time);
    const { posts, authors, tags } = open();
    const found = [await posts.find(1), await authors.find(1), await tags.find('a')];
    expect(found).toMatchObject([{ payload: 'post 1' }, { name: 'A' }, { name: 'a' }]);
    return take().map(([method]) => method);
  };
  expect(await callsAfter(0)).toEqual(['post/find', 'author/find', 'tag/find']);
  expect(await callsAfter(4000)).toEqual(['tag/find']);
  expect(await callsAfter(2000)).toEqual(['author/find', 'tag/find']);
  expect(await callsAfter(4500)).toEqual(['post/find', 'tag/find']);
});

test('a patch or a remove evicts its entry, and refresh goes past the cache', async () => {
  const { manager, posts, open, rows } = await world(seed(), { cache: { store: new Keyv() } });
  const [first, second, third] = await Promise.all(range(3).map((id) => posts.find(id)));
  first.payload = 'edited';
  manager.remove(second);
  await manager.flush();
  expect([(await open().posts.find(1)).payload, await open().posts.find(2)]).toEqual(['edited', null]);
  rows.post[1].payload = 'remote';
  await manager.refresh(third);
  expect(third.payload).toBe('remote');
});

test('a find that a write overtook does not put the old record back', async () => {
  const { manager, posts, open, hooks } = await world(seed(), { cache: { store: new Keyv() } });
  hooks.after = async (_, old) => {
    hooks.after = undefined;
    posts.getReference(1).payload = 'new';
    await manager.flush();
    return old;
  };
  expect((await open().posts.find(1)).payload).toBe('post 1');
  expect((await open().posts.find(1)).payload).toBe('new');
});

test('misses share one round trip, though the store answers each at another time', async () => {
  let asked = 0;
  const get = () => new Promise((resolve) => setTimeout(resolve, 2 * ++asked));
  const { posts, trips } = await world(seed(), { cache: { store: { get, set() {}, delete() {} } } });
  await Promise.all(range(20).map((id) => posts.find(id)));
  expect(trips().http).toBe(1);
});

test('a broken store is reported, and fails no read or write', async () => {
  const onError = vi.fn();
  const fail = () => Promise.reject(new Error('down'));
  const { manager, posts } = await world(seed(), { cache: { store: { get: fail, set: fail, delete: fail }, onError } });
  (await posts.find(1)).payload = 'edited';
  expect(await manager.flush()).toHaveLength(1);
  expect(onError).toHaveBeenCalledTimes(3);
});

test('a store that never answers is given up', async () => {
  const onError = vi.fn();
  const store = { get: () => new Promise(() => {}), set() {}, delete() {} };
  const { posts } = await world(seed(), { cache: { store, onError } });
  expect((await posts.find(1)).payload).toBe('post 1');
  expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining('no answer') }]]);
});

test("a subclass's own rule holds when its record is found through the parent", async () => {
  const store = new Map();
  const entities = (await loadMappings(FIXTURES)).map((each) =>
    each.name === 'Card' ? { ...each, cache: false } : each,
  );
  const payment = [
    { id: 1, kind: 'card', amount: 1, credit: true },
    { id: 2, kind: 2, amount: 1, bank: 'B' },
  ];
  const { repo } = await world({ payment }, { entities, cache: { store } });
  await Promise.all([repo('Payment').find(1), repo('Payment').find(2)]);
  expect([...store.values()]).toEqual([payment[1]]);
});

test('entries in the form that release 0.1.0 stored are read', async () => {
  const store = new Map([
    ['trunkline:blog:Vendor\\Api\\Post:{"id":1}', post(1, { payload: 'plain' })],
    ['trunkline:blog:Line:{"order_id":7,"position":1}', '/w9vIghvcmRlcl9pZEkOIghwb3NpdGlvbkkCIgRzZWVuRAAAAAAATO1AewM='],
  ]);
  const { posts, repo, take } = await world({}, { cache: { store } });
  const found = [await posts.find(1), await repo('Line').find({ order: 7, position: 1 })];
  expect([found, take()]).toMatchObject([[{ payload: 'plain' }, { seen: new Date(60_000) }], []]);
});
