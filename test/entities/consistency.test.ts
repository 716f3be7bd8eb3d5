// Whatever the application does round a flush, the server ends up with what is in memory, or the flush says why not.
import { RpcError } from 'trunkline';
import { defineEntity } from 'trunkline/entities';
import { expect, test } from 'vitest';
import { post, range, world } from './world.ts';

const tagged = () => ({ post: [post(1, { tags: ['a'] })], tag: [{ name: 'a' }, { name: 'b' }] });
const refuse = (error) => () => {
  throw error;
};

test("a new entity that is given another's collection gets a copy of it", async () => {
  const { manager, posts, tags, rows } = await world(tagged());
  const copy = manager.persist(posts.create({ payload: 'copy', tags: (await posts.find(1)).tags }));
  copy.tags.add(tags.getReference('b'));
  await manager.flush();
  expect(rows.post.map((row) => row.tags)).toEqual([['a'], ['a', 'b']]);
});

test('a collection that is held across a refresh still counts, and the refresh undoes a remove', async () => {
  const { manager, posts, tags, rows } = await world(tagged());
  const first = await posts.find(1);
  const held = first.tags;
  manager.remove(first);
  await manager.refresh(first);
  held.add(tags.getReference('b'));
  await manager.flush();
  expect(rows.post).toMatchObject([{ tags: ['a', 'b'] }]);
});

test('an entity that was persisted before clear() is created once another leads to it', async () => {
  const { manager, posts, rows } = await world();
  const parent = manager.persist(posts.create({ payload: 'parent' }));
  manager.clear();
  manager.persist(posts.create({ payload: 'child', parent }));
  await manager.flush();
  expect(rows.post).toMatchObject([{ id: 1, payload: 'parent' }, { parent: 1 }]);
});

test("a new entity's children can be replaced before the flush", async () => {
  const { manager, posts, rows } = await world();
  const parent = manager.persist(posts.create({ payload: 'parent', children: [posts.create({ payload: 'old' })] }));
  parent.children = [posts.create({ payload: 'new' })];
  await manager.flush();
  expect(rows.post.map((row) => row.payload)).toEqual(['parent', 'new']);
});

test('a member whose remove was refused and then undone is linked again', async () => {
  const { manager, posts, tags, rows, hooks } = await world(tagged());
  const [first, a] = await Promise.all([posts.find(1), tags.find('a')]);
  manager.remove(a);
  first.tags.add(tags.getReference('b'));
  hooks.before = ({ method }) => method === 'tag/remove' && refuse(new RpcError(1, 'In use'))();
  await expect(manager.flush()).rejects.toThrow('In use');
  await expect(manager.flush()).rejects.toMatchObject({ written: [] });
  manager.persist(a);
  await manager.flush();
  expect(rows.post[0].tags).toEqual(['a', 'b']);
});

test('a patch that may have been applied is uncertain, and restoring the old value is sent', async () => {
  const { manager, posts, rows, hooks } = await world(tagged());
  const first = await posts.find(1);
  Object.assign(first, { payload: 'edited', parent: first });
  hooks.after = refuse(new RpcError(-32603, 'Internal error'));
  await expect(manager.flush()).rejects.toMatchObject({ failed: [{ uncertain: true }] });
  hooks.after = undefined;
  Object.assign(first, { payload: 'post 1', parent: null });
  await manager.flush();
  expect(rows.post).toMatchObject([{ payload: 'post 1', parent: null }]);
});

test('a search that overtakes the reply to a create gives the created object', async () => {
  const { manager, posts, tags, hooks } = await world();
  const created = manager.persist(posts.create({ payload: 'new' }));
  let searching = null;
  hooks.after = async (_, id) => {
    hooks.after = undefined;
    searching = posts.findOneBy({ payload: 'new' });
    // Two round trips of another kind, so that the search's reply is in.
    await tags.count();
    await tags.count();
    return id;
  };
  await manager.flush();
  expect(await searching).toBe(created);
});

test('what is assigned to a reference is flushed, though a created object has taken its id', async () => {
  const { manager, posts, rows } = await world();
  const early = posts.getReference(1);
  manager.persist(posts.create({ payload: 'new' }));
  await manager.flush();
  early.payload = 'edited';
  await manager.flush();
  expect(rows.post).toMatchObject([{ id: 1, payload: 'edited' }]);
});

test('an id that was not found can be created', async () => {
  const { manager, tags, rows } = await world();
  await expect(tags.getReference('a').load()).rejects.toThrow('no such record');
  const created = manager.persist(tags.create({ name: 'a' }));
  await manager.flush();
  expect([rows.tag, await tags.find('a')]).toEqual([[{ name: 'a' }], created]);
});

test('a required relation that is pointed at a new entity during a flush is never sent as null', async () => {
  const id = { id: { type: 'int', generator: { strategy: 'REMOTE' } } };
  const entities = [
    defineEntity({ name: 'Author', id, client: { name: 'people', entityPath: 'author' } }),
    defineEntity({
      name: 'Post',
      id,
      manyToOne: { author: { target: 'Author', nullable: false } },
      client: { name: 'blog', entityPath: 'post' },
    }),
    defineEntity({ name: 'Tag', id, client: { name: 'blog', entityPath: 'tag' } }),
  ];
  const { manager, posts, authors, rows, hooks } = await world({}, { entities });
  const created = manager.persist(posts.create({ author: authors.create() }));
  hooks.before = () => {
    hooks.before = undefined;
    created.author = authors.create();
  };
  await expect(manager.flush()).rejects.toThrow('while this flush was running');
  await manager.flush();
  expect(rows.post).toEqual([{ id: 1, author: 2 }]);
});

test('a collection does not count a member that awaits removal', async () => {
  const { manager, posts } = await world({ post: [post(1), post(2, { parent: 1 }), post(3, { parent: 1 })] });
  manager.remove(await posts.find(2));
  expect(await posts.getReference(1).children.count()).toBe(1);
});

test('a flush and a set of finds that are too large for one message both get through', async () => {
  const { manager, posts, open, rows } = await world();
  const payload = 'x'.repeat(2 ** 20);
  for (const _ of range(18)) manager.persist(posts.create({ payload }));
  await manager.flush();
  expect(rows.post).toHaveLength(18);
  const other = open().posts;
  const found = await Promise.all(range(18).map((id) => other.find(id)));
  expect(found.map((each) => each.payload.length)).toEqual(range(18).map(() => payload.length));
});
