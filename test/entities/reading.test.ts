import { RpcError } from 'trunkline';
import { ConversionError, EntityNotFoundError } from 'trunkline/entities';
import { expect, test } from 'vitest';
import { post, range, world } from './world.ts';

const ids = (entities) => entities.map(({ id }) => id);
const family = () => ({ post: [post(1), ...[2, 3, 4].map((id) => post(id, { parent: 1 }))] });
const search = (criteria, rest) => ({ criteria, order: {}, limit: null, offset: null, ...rest });

test('nothing is fetched before it is needed, and each id has one object', async () => {
  const { posts, take } = await world(family());
  const [child] = await posts.findBy({ payload: 'post 2' }, { order: { id: 'asc' }, limit: 10 });
  expect(child.parent.id).toBe(1);
  expect(() => child.parent.payload).toThrow('Cannot read payload of Vendor\\Api\\Post 1, which is not loaded');
  expect(take()).toEqual([['post/search', search({ payload: 'post 2' }, { order: { id: 'ASC' }, limit: 10 })]]);
  expect(await child.parent.load()).toBe(child.parent);
  expect(await posts.find('1')).toBe(child.parent);
  expect(await child.parent.children.count()).toBe(3);
  expect(take()).toEqual([
    ['post/find', { id: 1 }],
    ['post/count', { criteria: { parent: 1 } }],
  ]);
  child.payload = 'edited';
  expect(await posts.findOneBy({ id: 2 })).toBe(child);
  expect(child.payload).toBe('edited');
});

test('the parents of 500 posts take one round trip, and so do their children and their authors', async () => {
  const { posts, trips, take } = await world({
    post: range(1500).map((id) => post(id, { parent: id > 500 ? id - 500 : null, author_id: (id % 250) + 1 })),
    author: range(250).map((id) => ({ id, name: `author ${id}` })),
  });
  const middle = await posts.findAll({ offset: 500, limit: 500 });
  trips();
  expect(ids(await Promise.all(middle.map((each) => each.parent.load())))).toEqual(range(500));
  expect(trips()).toEqual({ http: 1, tcp: 0 });
  const children = await Promise.all(middle.map((each) => each.children.load()));
  expect(children.map(ids)).toEqual(range(500).map((id) => [id + 1000]));
  expect(trips()).toEqual({ http: 1, tcp: 0 });
  take();
  await Promise.all(middle.map((each) => each.author.load()));
  expect(trips()).toEqual({ http: 0, tcp: 1 });
  expect(take()).toHaveLength(250);
});

test.each([
  [undefined, 2100, 3],
  [1, 5, 5],
])('with maxBatch %s, %i finds take %i requests', async (maxBatch, count, http) => {
  const { posts, trips } = await world({ post: [post(1)] }, { maxBatch });
  expect(await Promise.all(range(count).map((id) => posts.find(id)))).toHaveLength(count);
  expect(trips().http).toBe(http);
});

test('equal reads of one tick are sent once, and each read fails alone', async () => {
  const { posts, take, trips, hooks } = await world(family());
  hooks.before = ({ params }) => params.id === 3 && Promise.reject(new RpcError(7, 'Locked'));
  const outcomes = await Promise.allSettled([posts.count(), posts.count(), posts.find(3), posts.find(9)]);
  expect(outcomes).toMatchObject([{ value: 4 }, { value: 4 }, { reason: { code: 7 } }, { value: null }]);
  expect([take().length, trips().http]).toEqual([3, 1]);
  hooks.before = undefined;
  expect((await posts.find(3)).id).toBe(3);
  await expect(posts.getReference(9).load()).rejects.toThrow(EntityNotFoundError);
});

test('a collection slices on the server until it is loaded, and then makes no more calls', async () => {
  const { posts, take, hooks } = await world(family());
  const { children } = posts.getReference(1);
  expect(ids(await children.slice(1, 1))).toEqual([3]);
  expect(take()).toEqual([['post/search', search({ parent: 1 }, { order: { id: 'DESC' }, limit: 1, offset: 1 })]]);
  hooks.before = () => Promise.reject(new RpcError(7, 'Busy'));
  await expect(children.load()).rejects.toThrow('Busy');
  hooks.before = undefined;
  const seen = [];
  for await (const child of children) seen.push(child.id);
  take();
  expect([seen, await children.count(), ids(await children.slice(1)), take()]).toEqual([[4, 3, 2], 3, [3, 2], []]);
});

test('a manyToMany counts its ids with no call, and its other side searches', async () => {
  const tag = ['a', 'b', 'c'].map((name) => ({ name }));
  const { posts, take } = await world({ post: [post(1, { tags: ['c', 'a', 'b'] }), post(2, { tags: ['b'] })], tag });
  const { tags } = await posts.find(1);
  take();
  expect(await tags.count()).toBe(3);
  const [a] = await tags.slice(1, 1);
  expect(take()).toEqual([['tag/find', { name: 'a' }]]);
  expect(ids(await a.posts.load())).toEqual([1]);
  expect((await tags.load()).map(({ name }) => name)).toEqual(['c', 'a', 'b']);
});

test('both sides of a oneToOne load, and embedded objects read nested or by prefix', async () => {
  const profile = [{ id: 5, author: 1, home: { city: 'Oslo', zip_code: '150' }, work_city: null, work_zip_code: null }];
  const { authors, repo, take } = await world({ profile });
  const found = await authors.getReference(1).profile.load();
  expect([found.home, found.work]).toEqual([{ city: 'Oslo', zip: 150 }, null]);
  expect(found.author).toBe(authors.getReference(1));
  expect(await authors.getReference(2).profile.load()).toBeNull();
  take();
  await repo('Profile').count({ 'home.zip': '1', 'work.zip': 2 });
  expect(take()).toEqual([['profile/count', { criteria: { 'home.zip_code': 1, work_zip_code: 2 } }]]);
});

test('criteria and orders are converted, and an empty list makes no call', async () => {
  const { posts, authors, take } = await world();
  const criteria = { published: new Date(0), author: [authors.getReference(1), '2', { id: 3 }], parent: null };
  await posts.findBy(criteria, { order: { published: 'DESC' } });
  expect([await posts.findBy({ id: [] }), await posts.count({ id: [] })]).toEqual([[], 0]);
  const sent = { published_at: '1970-01-01 00:00:00', author_id: [1, 2, 3], parent: null };
  expect(take()).toEqual([['post/search', search(sent, { order: { published_at: 'DESC' } })]]);
});

test('a bad query is refused with its cause, and nothing is sent', async () => {
  const { posts, authors, repo, take } = await world();
  await expect(posts.findBy({ title: 'x' })).rejects.toThrow('by "title". Use one of id, payload');
  await expect(posts.findBy({ payload: undefined })).rejects.toThrow('field payload: the value is undefined');
  await expect(posts.findBy({ parent: authors.getReference(1) })).rejects.toThrow('expected a Vendor\\Api\\Post');
  await expect(posts.findBy({ parent: posts.create() })).rejects.toThrow('has no id yet');
  await expect(posts.findBy({}, { order: { id: 'up' } })).rejects.toThrow('ASC or DESC');
  await expect(posts.findBy({}, { orderBy: {} })).rejects.toThrow('Unknown option "orderBy"');
  await expect(posts.findAll({ limit: -1 })).rejects.toThrow('limit must be a whole number');
  await expect(posts.find('x')).rejects.toThrow("Post, field id: expected an integer below 2^53, but found 'x'");
  await expect(repo('Line').find(1)).rejects.toThrow('an id with the keys order, position');
  expect(() => repo('Address')).toThrow('has the type embeddable');
  expect(() => repo('Nothing')).toThrow('nothing is mapped as "Nothing"');
  expect(take()).toEqual([]);
});

test.each([
  [{ payload: null }, 'Post 1, field payload: the value is null, and the field is not nullable'],
  [{ published_at: 'soon' }, 'Post 1, field published: "soon" is not a date in the form "Y-m-d H:i:s"'],
  [{ parent: 'x' }, 'Post 1, in parent, field id: expected an integer'],
  [{ tags: 'a,b' }, "Post 1, field tags: expected an array of ids, but found 'a,b'"],
])('a record with %j is an error that names the entity and field', async (rest, message) => {
  const { posts, manager } = await world({ post: [post(1, rest)] });
  const error = await posts.find(1).catch((reason) => reason);
  expect(error).toBeInstanceOf(ConversionError);
  expect(error.message).toContain(message);
  expect(await manager.flush()).toEqual([]);
});

test('a result of the wrong shape says what was expected', async () => {
  const { posts, hooks } = await world();
  hooks.after = () => 'ok';
  await expect(posts.find(1)).rejects.toThrow("expected a record or null from find, but got 'ok'");
  await expect(posts.findAll()).rejects.toThrow('expected an array of records from search');
  await expect(posts.count()).rejects.toThrow('expected an integer from count');
});

test('iteration fetches pages as it goes, and misses nothing when the server caps them', async () => {
  const { posts, take, hooks } = await world({ post: range(250).map((id) => post(id)) });
  const all = async (iterable) => {
    const seen = [];
    for await (const { id } of iterable) seen.push(id);
    return seen;
  };
  await posts.iterate({}, { pageSize: 5 }).next();
  expect(take()).toEqual([['post/search', search({}, { order: { id: 'ASC' }, limit: 5, offset: 0 })]]);
  expect(await all(posts)).toEqual(range(250));
  expect(take().map(([, { offset }]) => offset)).toEqual([0, 100, 200]);
  hooks.after = (_, rows) => rows.slice(0, 60);
  expect(await all(posts)).toEqual(range(250));
  hooks.after = () => [post(1)];
  await expect(all(posts)).rejects.toThrow('Does it ignore offset?');
});

test('the discriminator picks the subclass, and composite ids travel as maps', async () => {
  class Payment {}
  class Card extends Payment {}
  const line = { order_id: 7, position: 1 };
  const payment = [
    { id: 1, kind: 'card', amount: '1.5', credit: '1', seen: 60, line },
    { id: 2, kind: 2, amount: 2, bank: 'B' },
    { id: 3, kind: 'cash', amount: 3 },
  ];
  const { repo, take } = await world({ payment, line: [line] }, { classes: { Payment, Card } });
  const card = repo('Payment').getReference(1);
  expect(card).not.toBeInstanceOf(Card);
  expect(await repo(Card).find(1)).toBe(card);
  expect(card).toBeInstanceOf(Card);
  expect(card).toMatchObject({ amount: 1.5, credit: true, seen: new Date(60_000) });
  expect(await repo('Transfer').find(1)).toBeNull();
  take();
  expect(await repo('Line').find({ position: 1, order: '7' })).toBe(card.line);
  await card.line.payments.count();
  expect((await repo('Transfer').findAll())[0].bank).toBe('B');
  expect(take()).toEqual([
    ['line/find', line],
    ['payment/count', { criteria: { line } }],
    ['payment/search', search({ kind: 2 })],
  ]);
  await expect(repo('Payment').find(3)).rejects.toThrow(
    "Payment 3, field kind: expected one of 2, card, but found 'cash'",
  );
});

test('refresh drops local changes, and clear lets go of every object', async () => {
  const { posts, manager, rows } = await world(family());
  const first = await posts.find(1);
  await first.children.load();
  first.payload = 'local';
  rows.post[0].payload = 'remote';
  rows.post.pop();
  await manager.refresh(first);
  expect([first.payload, await first.children.count(), await manager.flush()]).toEqual(['remote', 2, []]);
  manager.clear();
  expect(await posts.find(1)).not.toBe(first);
  expect(() => manager.persist(first)).toThrow('from before clear()');
});
