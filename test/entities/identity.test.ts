import { expect, test } from 'vitest';
import { REMOTE, stage, TREE } from './stage.ts';

const fields = { text: { nullable: true } };
const LIKES = { manyToMany: { likes: { target: 'Row' } } };
const ids = (entities) => entities.map(({ id }) => id);

test.each([
  [{ type: 'datetime' }, '2024-01-01T00:00:00.100+00:00', '2024-01-01T00:00:00.900+00:00'],
  [{ type: 'datetime' }, '2024-01-01T00:00:00.100001+00:00', '2024-01-01T00:00:00.100002+00:00'],
  [
    { type: 'datetime', options: { format: 'Y-m-d H:i:s.u' } },
    '2024-01-01 00:00:00.000001',
    '2024-01-01 00:00:00.000002',
  ],
  [{ type: 'timestamp' }, 60.0001, 60.0002],
  [{ type: 'bigint' }, '9007199254740992', '9007199254740993'],
])('ids of %j that are as close as %s and %s are found, linked and patched apart', async (id, a, b) => {
  const { manager, repository, rows, open } = stage({ id: { id }, fields, ...TREE }, [{ id: a }, { id: b }]);
  const [first, second] = await repository.findAll();
  Object.assign(first, { text: 'first', parent: second });
  second.text = 'second';
  await manager.flush();
  expect(rows).toEqual([
    { id: a, text: 'first', parent: b },
    { id: b, text: 'second' },
  ]);
  const found = await open().repository.find(second.id);
  expect([found.text, (await found.children.load())[0].text]).toEqual(['second', 'first']);
});

test('an id that its format cannot hold is refused', async () => {
  const id = { type: 'datetime', options: { format: 'Y-m-d P' } };
  await expect(stage({ id: { id } }, [{ id: '2024-01-01 +02:00' }]).repository.findAll()).rejects.toThrow(
    'a format that holds all of it',
  );
});

test('an id past 2^53 that travels as a number is exact with the json option', async () => {
  const json = {
    parse: (text) =>
      JSON.parse(text.replace(/:(\d{16,})/g, ':"$1n"'), (_, value) =>
        /^\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value,
      ),
    stringify: (value) =>
      JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part)).replace(/"(\d+)n"/g, '$1'),
  };
  const id = 9007199254740993n;
  const mapping = { id: { id: { type: 'bigint', options: { as: 'number' } } }, fields };
  const { manager, repository, rows } = stage(mapping, [{ id: id - 1n }, { id }], {
    client: { json },
    cache: { store: new Map() },
  });
  (await repository.find(id)).text = 'edited';
  await manager.flush();
  expect(rows).toEqual([{ id: id - 1n }, { id, text: 'edited' }]);
});

test('a link follows an entity that is created again under a new id', async () => {
  const { manager, repository, rows } = stage({ id: REMOTE, ...TREE }, [{ id: 1 }, { id: 2, parent: 1 }]);
  const [parent] = await repository.findAll();
  manager.remove(parent);
  await manager.flush();
  manager.persist(parent);
  await manager.flush();
  expect(rows).toMatchObject([{ id: 2, parent: 3 }, { id: 3 }]);
});

test('an object from before clear() links as its id does', async () => {
  const { manager, repository, rows } = stage({ ...TREE, ...LIKES }, [{ id: 1 }, { id: 2, parent: 1, likes: [1] }]);
  const old = await repository.find(1);
  manager.clear();
  const [parent, child] = await repository.findAll();
  child.parent = old;
  child.likes.add(old);
  expect([await manager.flush(), ids(await parent.children.load())]).toEqual([[], [2]]);
  child.likes.remove(old);
  parent.children.remove(child);
  await manager.flush();
  expect(rows[1]).toEqual({ id: 2, parent: null, likes: [] });
});

test('a reference that met an id before its create is the created entity from then on', async () => {
  const { manager, repository, rows } = stage({ id: REMOTE, fields, ...TREE });
  const early = repository.getReference(1);
  early.text = 'early';
  const created = manager.persist(repository.create());
  await manager.flush();
  expect([rows[0].text, created.text, await early.load()]).toEqual(['early', 'early', created]);
  manager.remove(early);
  await manager.flush();
  expect([rows, await repository.find(1)]).toEqual([[], null]);
});

test('a member that is gone is left out, makes room in a slice, and keeps its place in the record', async () => {
  const { manager, repository, rows } = stage(LIKES, [{ id: 1, likes: [9, 2, 8, 3] }, { id: 2 }, { id: 3 }]);
  const owner = await repository.find(1);
  expect(ids(await owner.likes.slice(0, 2))).toEqual([2, 3]);
  expect([ids(await owner.likes.load()), await owner.likes.count()]).toEqual([[2, 3], 2]);
  owner.likes.add(owner);
  await manager.flush();
  expect(rows[0].likes).toEqual([9, 2, 8, 3, 1]);
  rows.push({ id: 8 });
  expect(ids(await owner.likes.load())).toEqual([2, 8, 3, 1]);
});

test("a new record with a removed member's id does not join a list that has lost it", async () => {
  const { manager, repository, rows } = stage(LIKES, [{ id: 1, likes: [2] }, { id: 2 }]);
  const [owner, member] = await repository.findAll();
  manager.remove(member);
  owner.likes.add(owner);
  await manager.flush();
  manager.persist(repository.create({ id: 2 }));
  await manager.flush();
  expect(rows[0].likes).toEqual([1]);
});

test('both sides agree on a link that another writer has moved', async () => {
  const { manager, repository, rows } = stage(TREE, [{ id: 1 }, { id: 2 }, { id: 3, parent: 1 }]);
  const [from, to, child] = await repository.findAll();
  const sides = async () => [ids(await from.children.load()), ids(await to.children.load()), child.parent.id];
  await from.children.load();
  rows[2].parent = 2;
  await to.children.load();
  expect([await sides(), await manager.flush()]).toEqual([[[], [3], 2], []]);
  rows[2].parent = 1;
  await manager.refresh(child);
  expect(await sides()).toEqual([[3], [], 1]);
});

test('a search that leaves out the key which it was asked by still gives members', async () => {
  const { repository, once } = stage(TREE);
  once('search', () => [{ id: 2 }]);
  expect(ids(await repository.getReference(1).children.load())).toEqual([2]);
});

test.each([10, 200])('among %i entities, loaded collections follow each assignment', async (length) => {
  const rows = Array.from({ length }, (_, at) => ({ id: at + 1, parent: at === 2 ? 1 : null }));
  const { manager, repository, calls } = stage(TREE, rows);
  const [from, to, child] = await repository.findAll();
  const sides = () => Promise.all([from, to].map(async ({ children }) => ids(await children.load())));
  expect(await sides()).toEqual([[3], []]);
  for (const [parent, expected] of [
    [to, [[], [3]]],
    [null, [[], []]],
    [from, [[3], []]],
  ]) {
    child.parent = parent;
    expect(await sides()).toEqual(expected);
  }
  expect([{ ...child }.parent, await manager.flush(), calls.length]).toEqual([from, [], 3]);
});
