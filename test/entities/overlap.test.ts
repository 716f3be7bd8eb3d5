// A reply that is older than a write never undoes it. The model test covers the rest of what overlaps.
import { expect, test } from 'vitest';
import { stage } from './stage.ts';

const two = (options) =>
  stage(
    { fields: { text: {}, note: { nullable: true } } },
    [1, 2].map((id) => ({ id, text: 'old' })),
    options,
  );

test('a refresh keeps what was written or edited after it was called, and drops what was edited before', async () => {
  const { manager, repository, hold, rows } = two();
  const [first, second] = await repository.findAll();
  second.text = 'dropped';
  let held = hold('find');
  let refreshing = manager.refresh(second);
  second.note = 'kept';
  (await held)();
  await refreshing;
  held = hold('find');
  refreshing = manager.refresh(first);
  const answer = await held;
  first.text = 'new';
  await manager.flush();
  answer();
  await refreshing;
  expect([first.text, await manager.flush()]).toEqual(['new', []]);
  expect(rows).toEqual([
    { id: 1, text: 'new' },
    { id: 2, text: 'old', note: 'kept' },
  ]);
});

test.each([false, true])('a search that a remove overtook is made again (clear: %s)', async (clears) => {
  const { manager, repository, hold } = two();
  const held = hold('search');
  const searching = repository.findOneBy({ text: 'old' });
  const answer = await held;
  manager.remove(repository.getReference(1));
  await manager.flush();
  if (clears) manager.clear();
  answer();
  expect([(await searching).id, await repository.find(1)]).toEqual([2, null]);
});

test("a custom method's record does not bring a removed entity back", async () => {
  const { manager, repository, hold } = two();
  const held = hold('all');
  const calling = repository.call('all', { criteria: {}, order: {} });
  const answer = await held;
  manager.remove(repository.getReference(1));
  await manager.flush();
  answer();
  expect((await calling).map((record) => repository.hydrate(record).text)).toEqual(['old', 'old']);
  expect([await repository.find(1), await manager.flush()]).toEqual([null, []]);
});

test('a cache that cannot delete does not bring a removed entity back', async () => {
  const store = Object.assign(new Map(), { delete: () => Promise.reject(new Error('down')) });
  const { manager, repository } = two({ cache: { store, onError() {} } });
  manager.remove(await repository.find(1));
  await manager.flush();
  expect([store.size, await repository.find(1)]).toEqual([1, null]);
});

test('an id that is changed while its create is under way is not taken for the id of the record', async () => {
  const { manager, repository, hold } = two();
  const entity = manager.persist(repository.create({ id: 3, text: 'new' }));
  const held = hold('create');
  const flushing = manager.flush();
  const answer = await held;
  entity.id = 1;
  answer();
  expect(await flushing).toMatchObject([{ label: 'Row 3' }]);
  await expect(manager.flush()).rejects.toThrow('its id was changed');
});

test("a refresh drops an earlier edit of a list, though a flush removes one of the list's members meanwhile", async () => {
  const { manager, repository, hold } = stage({ manyToMany: { likes: { target: 'Row' } } }, [
    { id: 1, likes: [2] },
    { id: 2 },
  ]);
  const [owner, member] = await repository.findAll();
  manager.remove(member);
  owner.likes.add(owner);
  const held = hold('remove');
  const flushing = manager.flush();
  const answer = await held;
  owner.likes.remove(owner);
  const refreshing = manager.refresh(owner);
  answer();
  await Promise.all([flushing, refreshing]);
  expect(await owner.likes.load()).toEqual([owner]);
});
