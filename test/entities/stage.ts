import { defineEntity, EntityManager } from 'trunkline/entities';
import { MemoryClient } from 'trunkline/testing';
import { table } from '../../examples/entities/table.ts';

export const REMOTE = { id: { type: 'int', generator: { strategy: 'REMOTE' } } };
export const TREE = {
  manyToOne: { parent: { target: 'Row', inversedBy: 'children' } },
  oneToMany: { children: { target: 'Row', mappedBy: 'parent' } },
};

export const row = (mapping) =>
  defineEntity({ name: 'Row', id: { id: { type: 'int' } }, client: { name: 'main', entityPath: 'row' }, ...mapping });

/** One entity, `Row`, over a table. `calls` lists the methods that were called. */
export function stage(mapping, rows = [], { others = [], key, client, ...options } = {}) {
  const methods = table('row', rows, key);
  const calls = [];
  const interceptors = [];
  const evaluate = (name, params) => {
    const method = name.slice('row/'.length);
    calls.push(method);
    const run = () => structuredClone(methods[name === 'row/all' ? 'row/search' : name](params));
    const at = interceptors.findIndex((each) => each.method === method);
    return at < 0 ? run() : interceptors.splice(at, 1)[0].handle(run);
  };
  /** Has `handle(run)` answer the next call of a method. */
  const once = (method, handle) => interceptors.push({ method, handle });
  /** Runs the next call of a method, and resolves with a function that lets its reply go. */
  const hold = (method) =>
    new Promise((held) =>
      once(method, (run) => {
        const result = run();
        return new Promise((answer) => held(() => answer(result)));
      }),
    );
  const clients = { main: new MemoryClient({ evaluate }, client) };
  const open = () => {
    const manager = new EntityManager({ clients, entities: [row(mapping), ...others], ...options });
    return { manager, repository: manager.getRepository('Row') };
  };
  return { ...open(), open, rows, calls, once, hold };
}
