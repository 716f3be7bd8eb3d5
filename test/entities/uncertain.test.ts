// A write with no clear answer is neither repeated nor assumed.
import { RpcError, TransportError } from 'trunkline';
import { expect, test } from 'vitest';
import { REMOTE, stage, TREE } from './stage.ts';

const fields = { text: {} };
const lost = () => Promise.reject(new RpcError(-32603, 'Internal error'));
const unconfirmed = (run) => [run(), lost()][1];
const HELD = { failed: [{ uncertain: true }], message: expect.stringContaining('manager.settle') };

async function failedCreate(fate, mapping = { id: REMOTE }, values = {}, rows = []) {
  const setting = stage({ fields, ...TREE, ...mapping }, rows);
  const entity = setting.manager.persist(setting.repository.create({ text: 'order', ...values }));
  setting.once('create', fate);
  await expect(setting.manager.flush()).rejects.toMatchObject(HELD);
  return { ...setting, entity };
}

test.each([
  ['a timeout', new TransportError('TIMEOUT', 'Late', { sent: true }), true],
  ['HTTP 502', new TransportError('BAD_RESPONSE', 'Bad', { sent: true, status: 502 }), true],
  ['-32000', new RpcError(-32000, 'Server error'), true],
  ['a -32009 that was passed on', new RpcError(-32009, 'Busy'), true],
  ['a -32001 from a call that ran', Object.assign(new RpcError(-32001, 'Who?'), { ran: true }), true],
  ["middleware's own error", new Error('Oops'), true],
  ['a refusal', Object.assign(new RpcError(-32009, 'Busy'), { ran: false }), false],
  ['HTTP 429', new TransportError('BAD_RESPONSE', 'Bad', { sent: true, status: 429 }), false],
  ['a call that never left', new TransportError('UNREACHABLE', 'Down'), false],
  ["the application's own code", new RpcError(7, 'No'), false],
])('after %s, a create is sent again only if it cannot have run', async (_, error, uncertain) => {
  let sent = 0;
  const middleware = [(call, next) => (sent++ ? next(call) : Promise.reject(error))];
  const { manager, repository } = stage({ id: REMOTE }, [], { client: { middleware } });
  const entity = manager.persist(repository.create());
  const [first] = await Promise.allSettled([manager.flush(), manager.flush()]);
  manager.persist(entity);
  await Promise.allSettled([manager.flush()]);
  expect([first.reason.failed[0].uncertain, sent]).toEqual([uncertain, uncertain ? 1 : 2]);
});

test('a create that is settled as applied takes its id, and the object that was found for it passes on to it', async () => {
  const { manager, repository, entity, rows } = await failedCreate(unconfirmed);
  const found = await repository.findOneBy({ text: 'order' });
  const child = manager.persist(repository.create({ text: 'child', parent: found }));
  expect(() => manager.settle(entity, { applied: true })).toThrow('give the id');
  expect(() => manager.settle(entity, true)).toThrow('give { applied: true }');
  manager.settle(entity, { applied: true, id: found.id });
  expect(() => manager.settle(entity, { applied: false })).toThrow('no uncertain write');
  found.text = 'edited';
  await manager.flush();
  expect(rows).toMatchObject([{ id: 1, text: 'edited' }, { parent: 1 }]);
  expect(await repository.find(1)).toBe(entity);
  expect([entity.text, await entity.children.load()]).toEqual(['edited', [child]]);
});

test('a create that is settled as not applied is sent again', async () => {
  const { manager, entity, rows } = await failedCreate(lost);
  manager.settle(entity, { applied: false });
  await manager.flush();
  expect(rows).toHaveLength(1);
});

test('a search settles a create only if it would have found it, and finds nothing', async () => {
  const { manager, repository, rows } = await failedCreate(lost);
  await repository.findBy({ text: 'other' });
  await repository.findBy({ text: 'order' }, { offset: 1 });
  await expect(manager.flush()).rejects.toMatchObject(HELD);
  await repository.findOneBy({ text: 'order' });
  await manager.flush();
  expect(rows).toHaveLength(1);
});

test('remove and clear give an uncertain create up, and persisting it again does not repeat it', async () => {
  const { manager, entity, rows } = await failedCreate(unconfirmed);
  for (const giveUp of [() => manager.remove(entity), () => manager.clear()]) {
    giveUp();
    expect(await manager.flush()).toEqual([]);
    manager.persist(entity);
    await expect(manager.flush()).rejects.toMatchObject(HELD);
  }
  expect(rows).toHaveLength(1);
});

test.each([
  [unconfirmed, ['create', 'find']],
  [lost, ['create', 'find', 'create']],
])('a create with an id of its own is checked by the next flush', async (fate, sent) => {
  const { manager, calls, rows } = await failedCreate(fate, {}, { id: 5 });
  expect(await manager.flush()).toMatchObject([{ operation: 'create', label: 'Row 5' }]);
  expect([calls, rows.length]).toEqual([sent, 1]);
});

test("a create that failed on another record's id does not take that record over", async () => {
  const { manager, rows } = await failedCreate(lost, {}, { id: 5 }, [{ id: 5, text: 'theirs' }]);
  await expect(manager.flush()).rejects.toMatchObject(HELD);
  expect(rows).toEqual([{ id: 5, text: 'theirs' }]);
});

test.each([
  ['patch', unconfirmed, []],
  ['patch', lost, ['patch']],
  ['remove', unconfirmed, []],
  ['remove', lost, ['remove']],
])('an uncertain %s stops a queued flush, and a later one reads before it sends', async (operation, fate, again) => {
  const { manager, repository, once, calls } = stage({ fields }, [{ id: 1, text: 'old' }]);
  if (operation === 'patch') repository.getReference(1).text = 'new';
  else manager.remove(repository.getReference(1));
  once(operation, fate);
  expect(await Promise.allSettled([manager.flush(), manager.flush()])).toMatchObject([
    { reason: HELD },
    { reason: HELD },
  ]);
  once('find', lost);
  await expect(manager.flush()).rejects.toMatchObject(HELD);
  expect(await manager.flush()).toMatchObject([{ operation }]);
  expect(calls).toEqual([operation, 'find', 'find', ...again]);
});

test('an entity that is persisted after an uncertain remove is created again if that was applied', async () => {
  const { manager, repository, once, rows } = stage({ fields }, [{ id: 1, text: 'a' }]);
  const entity = await repository.find(1);
  manager.remove(entity);
  once('remove', unconfirmed);
  await expect(manager.flush()).rejects.toMatchObject(HELD);
  manager.persist(entity);
  await manager.flush();
  expect(rows).toEqual([{ id: 1, text: 'a' }]);
});

test('a create that gave no id is not repeated for a child, and can be told its id', async () => {
  const { manager, repository, entity, rows } = await failedCreate((run) => run() && null);
  manager.persist(repository.create({ text: 'child', parent: entity }));
  await expect(manager.flush()).rejects.toMatchObject(HELD);
  manager.settle(entity, { applied: true, id: 1 });
  await manager.flush();
  expect(rows).toMatchObject([{ id: 1 }, { parent: 1 }]);
});
