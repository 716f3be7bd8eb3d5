import { RpcError } from 'trunkline';
import { FlushError } from 'trunkline/entities';
import { expect, test } from 'vitest';
import { post, range, world } from './world.ts';

const methods = (calls) => calls.map(([method]) => method);
const patch = (id, changes, path = 'post') => [`${path}/patch`, { identifier: { id }, patch: changes }];

test('parents are created before children, across servers, with one round trip a generation', async () => {
  const { manager, posts, authors, rows, take, trips } = await world();
  const parent = posts.create({ payload: 'parent', author: authors.create({ name: 'A' }) });
  const children = range(50).map((at) => manager.persist(posts.create({ payload: `child ${at}`, parent })));
  expect(await manager.flush()).toHaveLength(52);
  expect(take().slice(0, 2)).toEqual([
    ['author/create', { name: 'A' }],
    ['post/create', { payload: 'parent', published_at: null, labels: null, parent: null, author_id: 1, tags: [] }],
  ]);
  expect(trips()).toEqual({ http: 2, tcp: 1 });
  expect(rows.post.filter((row) => row.parent === parent.id)).toHaveLength(50);
  expect(await posts.find(children[9].id)).toBe(children[9]);
  expect([await manager.flush(), take()]).toEqual([[], []]);
});

test('cycles are closed by a follow-up patch, and what hangs off one waits for it', async () => {
  const { manager, posts, rows, take } = await world();
  const [leaf, a, b, self] = ['leaf', 'a', 'b', 'self'].map((payload) => manager.persist(posts.create({ payload })));
  [leaf.parent, a.parent, b.parent, self.parent] = [a, b, a, self];
  await manager.flush();
  expect(take().slice(4)).toEqual([patch(a.id, { parent: b.id }), patch(self.id, { parent: self.id })]);
  expect(Object.fromEntries(rows.post.map((row) => [row.payload, row.parent]))).toEqual({
    leaf: a.id,
    a: b.id,
    b: a.id,
    self: self.id,
  });
  expect(await manager.flush()).toEqual([]);
});

test('a patch has only what changed, in place or not, and unchanged entities send nothing', async () => {
  const { manager, posts, repo, take } = await world({
    post: [post(1, { published_at: '2024-01-01 00:00:00', labels: ['x'] }), post('2', { parent: '1' })],
    profile: [{ id: 1, author: 1, home: { city: 'A', zip_code: 1 }, work_city: 'B', work_zip_code: 2 }],
  });
  const [[first, second], profile] = await Promise.all([posts.findAll(), repo('Profile').find(1)]);
  take();
  first.published.setUTCFullYear(2025);
  first.labels.push('y');
  second.parent = first;
  await manager.flush();
  profile.home.city = 'C';
  profile.work.zip = 3;
  await manager.flush();
  profile.work = null;
  await manager.flush();
  expect(take()).toEqual([
    patch(1, { published_at: '2025-01-01 00:00:00', labels: ['x', 'y'] }),
    patch(1, { home: { city: 'C', zip_code: 1 }, work_zip_code: 3 }, 'profile'),
    patch(1, { work_city: null, work_zip_code: null }, 'profile'),
  ]);
});

test('a reference can be changed without loading, and keeps the change when it loads', async () => {
  const { manager, posts, take } = await world({ post: [post(1), post(2, { parent: 1 })] });
  posts.getReference(1).payload = 'one';
  posts.getReference(2).parent = null;
  expect((await posts.find(2)).parent).toBeNull();
  await manager.flush();
  expect(take()).toEqual([['post/find', { id: 2 }], patch(1, { payload: 'one' }), patch(2, { parent: null })]);
});

test('children are removed before parents, and remove and persist undo each other', async () => {
  const { manager, posts, take } = await world({ post: [post(1), post(2, { parent: 1 }), post(3)] });
  const all = await posts.findAll();
  take();
  for (const each of [...all, manager.persist(posts.create({ payload: 'never' }))]) manager.remove(each);
  manager.persist(all[2]);
  expect(await posts.find(1)).toBeNull();
  await manager.flush();
  expect(take()).toEqual([
    ['post/remove', { id: 2 }],
    ['post/remove', { id: 1 }],
  ]);
  expect([await posts.find(1), await manager.flush()]).toEqual([null, []]);
});

test('collections add and remove on either side, and show it before and after the flush', async () => {
  const { manager, posts, tags, rows } = await world({ post: [post(1, { tags: ['old'] }), post(2, { parent: 1 })] });
  const [first, second] = await posts.findAll();
  const third = posts.create({ payload: 'third', tags: [tags.create({ name: 'new' })] });
  first.children.add(third);
  first.children.remove(second);
  first.tags.remove(tags.getReference('old'));
  (await third.tags.load())[0].posts.add(first);
  expect([await first.children.load(), await first.children.count()]).toEqual([[third], 1]);
  await manager.flush();
  expect(rows.post).toMatchObject([{ tags: ['new'] }, { parent: null }, { parent: 1, tags: ['new'] }]);
  second.parent = first;
  await manager.flush();
  expect((await first.children.load()).map(({ id }) => id)).toEqual([3, 2]);
});

test("instances of the application's classes are persisted, with their arrays and discriminator", async () => {
  class Post {
    children = [];
    constructor(payload) {
      this.payload = payload;
    }
    shout() {
      return this.payload.toUpperCase();
    }
  }
  const { manager, repo, rows, open } = await world({}, { classes: { Post } });
  const parent = new Post('parent');
  parent.children.push(new Post('child'));
  manager.persist(parent);
  const line = repo('Line').create({ order: 7, position: 1 });
  manager.persist(repo('Transfer').create({ amount: 1, bank: 'B', line }));
  manager.persist(repo('Author').create({ name: 'A', profile: repo('Profile').create() }));
  await manager.flush();
  expect(rows.payment).toEqual([
    { id: 1, kind: 2, seen: null, amount: 1, bank: 'B', line: { order_id: 7, position: 1 } },
  ]);
  expect(rows.profile).toMatchObject([{ author: 1 }]);
  expect((await open().posts.findOneBy({ parent: parent.id })).shout()).toBe('CHILD');
});

test('a failed flush says what was written, and the next sends only the rest', async () => {
  const { manager, posts, authors, hooks, take, rows } = await world({ post: [post(1), post(2)] });
  const author = authors.create({ name: 'A' });
  const [, bad] = ['good', 'bad'].map((payload) => manager.persist(posts.create({ payload, author })));
  posts.getReference(1).payload = 'edited';
  manager.remove(posts.getReference(2));
  hooks.before = ({ params }) => params.payload === 'bad' && Promise.reject(new RpcError(7, 'Disk full'));
  const error = await manager.flush().catch((reason) => reason);
  expect(error).toBeInstanceOf(FlushError);
  expect(error.message.replaceAll('Vendor\\Api\\', '')).toBe(
    'The flush failed at create a new Post (Disk full). Written: create Author 1, create Post 3. Flush again to send the rest',
  );
  expect(error).toMatchObject({ failed: [{ entity: bad, uncertain: false }], cause: { code: 7 } });
  hooks.before = undefined;
  take();
  await manager.flush();
  expect(methods(take())).toEqual(['post/create', 'post/patch', 'post/remove']);
  expect(rows.post.map(({ payload }) => payload)).toEqual(['edited', 'good', 'bad']);
});

test('a cycle whose closing patch failed is closed by the next flush', async () => {
  const { manager, posts, hooks, take } = await world();
  const self = manager.persist(posts.create({ payload: 'self' }));
  self.parent = self;
  hooks.before = ({ method }) => method === 'post/patch' && Promise.reject(new RpcError(7, 'No'));
  await expect(manager.flush()).rejects.toThrow(FlushError);
  hooks.before = undefined;
  take();
  await manager.flush();
  expect(take()).toEqual([patch(1, { parent: 1 })]);
});

test('a write that got no answer is reported as uncertain', async () => {
  const { manager, authors, hooks, servers } = await world();
  hooks.after = () => servers.people.close({ grace: 0 });
  manager.persist(authors.create({ name: 'A' }));
  await expect(manager.flush()).rejects.toMatchObject({
    message: expect.stringContaining('check whether the server applied it'),
    failed: [{ uncertain: true, error: { code: 'CONNECTION_LOST' } }],
  });
});

test('a new id may come in a map; a create that gives none is reported and not sent again', async () => {
  const { manager, posts, hooks, rows } = await world();
  hooks.after = (_, id) => (id === 1 ? { id: '1' } : null);
  const [first] = range(2).map(() => manager.persist(posts.create({ payload: 'x' })));
  await expect(manager.flush()).rejects.toThrow('the server created it but gave no usable id');
  expect([first.id, await manager.flush(), rows.post.length]).toEqual([1, [], 2]);
});

test('flushes take turns, and what is done during one is left for the next', async () => {
  const { manager, posts, hooks, take } = await world({ post: [post(1)] });
  const first = await posts.find(1);
  first.payload = 'before';
  hooks.before = () => Object.assign(first, { payload: 'during' });
  take();
  await Promise.all([manager.flush(), manager.flush(), manager.flush()]);
  expect(take()).toEqual([patch(1, { payload: 'before' }), patch(1, { payload: 'during' })]);
  const brief = manager.persist(posts.create({ payload: 'brief' }));
  hooks.before = () => manager.remove(brief);
  await Promise.all([manager.flush(), manager.flush()]);
  expect(methods(take())).toEqual(['post/create', 'post/remove']);
});

test.each([
  ['field payload: the value is missing', ({ manager, posts }) => manager.persist(posts.create())],
  ['field author: the value is missing', ({ manager, repo }) => manager.persist(repo('Profile').create())],
  ['field name: the value is missing', ({ manager, tags }) => manager.persist(tags.create())],
  [
    "Post 1, field published: expected a valid Date, but found 'now'",
    (_, first) => Object.assign(first, { published: 'now' }),
  ],
  ['field parent: expected a Vendor\\Api\\Post, but found 5', (_, first) => Object.assign(first, { parent: 5 })],
  ["is another manager's", ({ open }, first) => Object.assign(first, { parent: open().posts.getReference(2) })],
  ['field children: it cannot be assigned', (_, first) => Object.assign(first, { children: [] })],
  ['its id was changed', (_, first) => Object.assign(first, { id: 2 })],
  [
    'which is removed',
    ({ manager, posts }, first) => manager.remove(Object.assign(first, { parent: posts.getReference(2) }).parent),
  ],
])('nothing is sent when: %s', async (message, spoil) => {
  const setting = await world({ post: [post(1)] });
  const first = await setting.posts.find(1);
  setting.manager.persist(setting.authors.create({ name: 'fine' }));
  setting.take();
  spoil(setting, first);
  await expect(setting.manager.flush()).rejects.toThrow(message);
  expect(setting.take()).toEqual([]);
});

test('what is not a new entity of this manager is refused at once', async () => {
  const { manager, posts, tags, repo, open } = await world();
  expect(() => manager.persist({ payload: 'x' })).toThrow('it is not an entity');
  expect(() => manager.persist(open().posts.create())).toThrow("another manager's");
  expect(() => posts.create({ title: 'x' })).toThrow('has no "title"');
  expect(() => repo('Payment').create()).toThrow('Make one of its subclasses');
  manager.persist(tags.create({ name: 'a' }));
  expect(() => manager.persist(tags.create({ name: 'a' }))).toThrow(
    'already has another object for Vendor\\Api\\Tag "a"',
  );
});
