import { isDeepStrictEqual } from 'node:util';
import { defineEntity, EntityManager, EntityNotFoundError, FlushError } from 'trunkline/entities';
import { FATES, SEEDED, seedOf } from './server.ts';

const FIELDS = ['text', 'parent', 'likes'];
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);
const isLoaded = (entity) => Object.keys(entity).includes('n');
const numberOf = (entity) => entity && (isLoaded(entity) ? entity.n : entity.id);

const mapping = (strategy) =>
  defineEntity({
    name: 'Node',
    id: { id: { type: 'int', generator: { strategy } } },
    fields: { n: { type: 'int' }, text: {} },
    manyToOne: { parent: { target: 'Node', inversedBy: 'children' } },
    oneToMany: { children: { target: 'Node', mappedBy: 'parent' } },
    manyToMany: { likes: { target: 'Node', inversedBy: 'fans' }, fans: { target: 'Node', mappedBy: 'likes' } },
    client: { name: 'main', entityPath: 'node' },
  });

/**
 * Uses a manager, and keeps in plain data what it means each record to be. Each action starts at once and checks its
 * own result when that comes, against the plain data of that moment.
 */
export function application(server, { strategy, maxBatch, isCrowded, store }, complain) {
  const cache = store && { store };
  const manager = new EntityManager({
    clients: { main: server.client },
    entities: [mapping(strategy)],
    maxBatch,
    cache,
  });
  const repository = manager.getRepository('Node');
  const nodes = SEEDED.map((n) => ({ n, entity: repository.getReference(n), alive: true, touched: {}, ...seedOf(n) }));
  // Among many entities, the manager listens for assignments and does not look for them.
  if (isCrowded) for (let id = 1000; id < 1101; id++) repository.getReference(id);
  const nodeOf = (n) => nodes[n - 1];
  let step = 0;
  let flushes = 0;

  const set = (node, key, value, isEdit = true) => {
    node[key] = value;
    node.touched[key] = ++step;
    if (isEdit) node.edited = { ...node.edited, [key]: step };
  };
  const writesOf = ({ n }) => server.writes.filter((write) => write.n === n);
  /** Whether a removed member returns to a list with its id depends on when the list was sent, so it is not compared. */
  const plain = (key, value) => (key === 'likes' ? sorted(value.filter((n) => !nodeOf(n).wasRemoved)) : value);
  const agree = (key, a, b) => isDeepStrictEqual(plain(key, a), plain(key, b));
  const inMemory = ({ entity }, key) =>
    key === 'text' ? entity.text : key === 'parent' ? numberOf(entity.parent) : [...entity.likes].map(numberOf);
  /** A refresh that ends in the same turn as a read may be noted here only after it. */
  const expectSame = async (what, seen, wanted) => {
    if (isDeepStrictEqual(seen, wanted())) return;
    await new Promise((resolve) => process.nextTick(resolve));
    if (!isDeepStrictEqual(seen, wanted()))
      complain(`${what} gave ${JSON.stringify(seen)}, not ${JSON.stringify(wanted())}`);
  };
  /** Until the server's id is known, the manager cannot tell that a record, or a link to one, is this entity's. */
  const isNameless = (node) => strategy === 'REMOTE' && node.mayLackId;

  const isGone = (node) => node.removal !== undefined && node.removal === writesOf(node).at(-1);

  const settle = (node) => {
    const last = writesOf(node).at(-1);
    if (!last?.isAnswered) return;
    const { applies } = FATES[last.fate];
    try {
      manager.settle(node.entity, { applied: applies, id: node.n });
    } catch (error) {
      if (!error.message.includes('no uncertain write')) throw error;
    }
  };

  const members = (owner, side) =>
    nodes
      .filter((node) => node.alive && (side === 'children' ? node.parent === owner.n : node.likes.includes(owner.n)))
      .map(({ n }) => n);
  const isComparable = (owner, side) =>
    owner.alive &&
    !(side === 'fans' && owner.wasRemoved) &&
    !(isNameless(owner) && owner.wasRemoved) &&
    !nodes.some(
      (node) =>
        isNameless(node) &&
        writesOf(node).some((write) => write.operation === 'create' && write.fate === 'unconfirmed'),
    );
  const collection = (side, read, shape) => async (owner) => {
    const wasComparable = isComparable(owner, side);
    const seen = await read(owner.entity[side]);
    if (wasComparable && isComparable(owner, side))
      await expectSame(`${side} of ${owner.n}`, seen, () => shape(members(owner, side)));
  };
  const loading = [async (each) => sorted((await each.load()).map(numberOf)), (list) => list];
  const counting = [(each) => each.count(), (list) => list.length];
  const slicing = [async (each) => (await each.slice(1, 2)).length, (list) => list.slice(1, 3).length];

  const actions = {
    edit(node) {
      if (!node.alive) return;
      set(node, 'text', `edit ${step}`);
      node.entity.text = node.text;
    },
    restore(node) {
      if (!node.alive) return;
      set(node, 'text', 'seed');
      node.entity.text = 'seed';
    },
    relink(node, other, side) {
      if (!node.alive) return;
      const parent = other.alive ? other : undefined;
      if (parent && side) parent.entity.children.add(node.entity);
      else node.entity.parent = parent?.entity ?? null;
      set(node, 'parent', parent?.n ?? null);
    },
    like(node, other, side) {
      if (!node.alive || !other.alive || !isLoaded(node.entity) || other.wasRemoved) return;
      const way = node.likes.includes(other.n) ? 'remove' : 'add';
      if (side) other.entity.fans[way](node.entity);
      else node.entity.likes[way](other.entity);
      set(node, 'likes', way === 'add' ? [...node.likes, other.n] : node.likes.filter((n) => n !== other.n));
    },
    create(parent, liked) {
      const n = nodes.length + 1;
      const node = { n, touched: {}, text: 'new', parent: parent.alive ? parent.n : null, mayLackId: true };
      node.likes = liked.wasRemoved ? [] : [liked.n];
      const links = { parent: parent.alive ? parent.entity : null, likes: node.likes.map(() => liked.entity) };
      node.entity = manager.persist(
        repository.create({ ...(strategy === 'NONE' && { id: n }), n, text: 'new', ...links }),
      );
      nodes.push(node);
      set(node, 'alive', true);
    },
    remove(node) {
      // To remove an entity whose create is uncertain gives it up.
      if (writesOf(node).at(-1)?.operation === 'create') settle(node);
      manager.remove(node.entity);
      node.wasRemoved = true;
      set(node, 'alive', false);
    },
    persist(node) {
      if (!isLoaded(node.entity)) return;
      manager.persist(node.entity);
      if (node.alive) return;
      node.mayLackId = true;
      set(node, 'alive', true);
    },
    settle,
    async find(node) {
      const wasNameless = isNameless(node);
      const found = await repository.find(node.n);
      if (wasNameless || isNameless(node)) return;
      await expectSame(`find ${node.n}`, found && found === node.entity, () => node.alive || null);
    },
    async findAll() {
      for (const entity of await repository.findAll()) {
        const node = nodeOf(entity.n);
        if (isGone(node) && !node.alive) complain(`findAll brought ${node.n} back`);
        if (!isNameless(node) && !node.removal && entity !== node.entity)
          complain(`findAll made a second object for ${node.n}`);
      }
    },
    loadChildren: collection('children', ...loading),
    countChildren: collection('children', ...counting),
    sliceChildren: collection('children', ...slicing),
    loadFans: collection('fans', ...loading),
    countFans: collection('fans', ...counting),
    async loadLikes(node) {
      if (!isLoaded(node.entity)) return;
      const seen = (await node.entity.likes.load()).map(numberOf);
      await Promise.all([
        expectSame(`likes of ${node.n}`, plain('likes', seen), () => plain('likes', node.likes)),
        expectSame(`the living likes of ${node.n}`, seen, () =>
          seen.filter((n) => nodeOf(n).alive || isNameless(nodeOf(n))),
        ),
      ]);
    },
    async refresh(node) {
      const [calledAt, before, flushesBefore] = [step, { ...node }, flushes];
      node.refreshedAt = step;
      const earlier = writesOf(node).filter(({ isAnswered }) => isAnswered);
      try {
        await manager.refresh(node.entity);
      } catch (error) {
        if (!(error instanceof EntityNotFoundError)) throw error;
        return;
      }
      const overlapping = writesOf(node).filter((write) => !earlier.includes(write));
      for (const key of FIELDS) {
        const value = inMemory(node, key);
        const isEdited = node.edited?.[key] > node.refreshedAt && !agree(key, node[key], before[key]);
        const last = overlapping.findLast(({ fields }) => key in fields);
        const isWritten = last?.fate === 'done' && agree(key, last.fields[key], node[key]);
        const row = server.rows.get(node.n);
        const allowed = isEdited || isWritten ? [node[key]] : [row ? row[key] : value, node[key]];
        if (!allowed.some((each) => agree(key, each, value)))
          complain(`refresh made ${key} of ${node.n} ${value}, not ${allowed[0]}`);
        const isQuiet =
          flushes === flushesBefore && overlapping.length === 0 && row && !(node.edited?.[key] > calledAt);
        if (isQuiet && !agree(key, row[key], value)) complain(`refresh kept the unflushed ${key} of ${node.n}`);
        if (!agree(key, node[key], value)) set(node, key, value, false);
      }
      if (node.alive) return;
      const isBack = (await repository.find(node.n)) === node.entity;
      if (isBack && !node.alive && node.edited.alive > node.refreshedAt)
        complain(`refresh undid a later remove of ${node.n}`);
      if (isBack) set(node, 'alive', true, false);
    },
    async flush() {
      const calledAt = step;
      flushes++;
      const outcome = await manager.flush().then(
        (written) => ({ written, isWhole: true }),
        (error) => {
          if (error instanceof FlushError) return error;
          if (!error.message.includes('which is removed')) throw error;
          return { written: [] };
        },
      );
      for (const { operation, entity } of outcome.written) {
        const node = nodes.find((each) => each.entity === entity);
        if (operation === 'remove') node.removal = writesOf(node).findLast((write) => write.operation === 'remove');
      }
      if (!outcome.isWhole) return false;
      for (const node of nodes) {
        if (node.touched.alive > calledAt) continue;
        const row = server.rows.get(node.n);
        if (node.alive) node.mayLackId = false;
        if (node.alive !== Boolean(row)) complain(`a flush left ${node.n} ${row ? 'on' : 'off'} the server`);
        for (const key of row ? FIELDS : []) {
          if (node.touched[key] > calledAt || (key === 'parent' && nodeOf(node.parent)?.touched.alive > calledAt))
            continue;
          if (!agree(key, row[key], node[key]))
            complain(`a flush left ${key} of ${node.n} ${row[key]}, not ${node[key]}`);
        }
      }
      return true;
    },
  };

  return {
    nodes,
    actions,
    checkMemory() {
      for (const node of nodes.filter(({ entity, alive }) => alive && isLoaded(entity))) {
        for (const key of FIELDS) {
          if (!agree(key, inMemory(node, key), node[key]))
            complain(`${key} of ${node.n} became ${inMemory(node, key)}, not ${node[key]}`);
        }
      }
    },
  };
}
