import { RpcError } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';

export const SEEDED = [1, 2, 3, 4];
export const seedOf = (id) => ({ text: 'seed', parent: id > 1 ? id >> 1 : null, likes: id < 3 ? [3, 4] : [] });

/** What can become of a write: whether it is applied, and the error that answers it. */
export const FATES = {
  done: { applies: true },
  refused: { applies: false, error: () => new RpcError(7, 'No') },
  lost: { applies: false, error: () => new RpcError(-32603, 'Internal error') },
  unconfirmed: { applies: true, error: () => new RpcError(-32603, 'Internal error') },
};

/**
 * A table behind a real client. Each call waits at `gate` before it runs, and again before it is answered. Writes meet
 * the `fates` in turn. A record's id is its `n`, even where the server assigns it, so ids come back after a removal.
 */
export function unreliableServer(gate, fates, complain) {
  const rows = new Map(SEEDED.map((id) => [id, { id, n: id, ...seedOf(id) }]));
  const writes = [];
  const matching = (criteria) =>
    [...rows.values()]
      .filter((row) => Object.entries(criteria).every(([key, value]) => [row[key]].flat().includes(value)))
      .sort((a, b) => a.id - b.id);
  const methods = {
    find: ({ id }) => rows.get(id) ?? null,
    search: ({ criteria, offset, limit }) =>
      matching(criteria)
        .slice(offset ?? 0)
        .slice(0, limit ?? undefined),
    count: ({ criteria }) => matching(criteria).length,
    create: (record) => rows.set(record.n, { ...record, id: record.n }) && record.n,
    patch: ({ identifier, patch }) => void Object.assign(rows.get(identifier.id) ?? {}, patch),
    remove: ({ id }) => rows.delete(id),
  };

  const note = (operation, params) => {
    const n = params.n ?? params.id ?? params.identifier.id;
    const last = writes.findLast((write) => write.n === n);
    const write = {
      n,
      operation,
      text: JSON.stringify(params),
      fields: params.patch ?? params,
      fate: fates.shift() ?? 'done',
    };
    if (rows.has(n) === (operation === 'create'))
      complain(`${operation} ${n} was sent though it ${rows.has(n) ? 'exists' : 'is gone'}`);
    if (last?.fate === 'unconfirmed' && last.text === write.text) complain(`${operation} ${n} was repeated`);
    writes.push(write);
    return write;
  };
  const evaluate = async (method, params) => {
    const write = ['create', 'patch', 'remove'].includes(method) ? note(method, params) : undefined;
    const { applies, error } = FATES[write?.fate ?? 'done'];
    await gate(`run ${method} ${JSON.stringify(params)}`);
    const result = applies ? structuredClone(methods[method](params)) : undefined;
    await gate(`answer ${method} ${JSON.stringify(params)}: ${write?.fate ?? JSON.stringify(result)}`);
    if (write) write.isAnswered = true;
    if (error) throw error();
    return result;
  };
  return {
    rows,
    writes,
    client: new MemoryClient({ evaluate: (method, params) => evaluate(method.slice(5), params) }),
  };
}

/** A cache store that keeps no order between its operations. */
export function slowStore(gate) {
  const map = new Map();
  const slow = (name) => async (key, value) => {
    await gate(`run cache ${name} ${key}`);
    const result = map[name](key, structuredClone(value));
    await gate(`answer cache ${name} ${key}`);
    return result;
  };
  return { get: slow('get'), set: slow('set'), delete: slow('delete') };
}
