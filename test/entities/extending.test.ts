import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { RpcError, router } from 'trunkline';
import { defineEntity, EntityManager, loadMappings, Repository, TypeRegistry } from 'trunkline/entities';
import { MemoryClient } from 'trunkline/testing';
import { expect, test } from 'vitest';
import { table } from '../../examples/entities/table.ts';

class Money {
  constructor(decimals) {
    this.decimals = decimals;
  }
  fromApiValue(cents, { currency }) {
    return { amount: cents / 10 ** this.decimals[currency], currency };
  }
  toApiValue({ amount }, { currency }) {
    return Math.round(amount * 10 ** this.decimals[currency]);
  }
}

class ProductRepository extends Repository {
  async cheapest() {
    return this.hydrate(await this.call('cheapest', { inStock: true }));
  }
}

async function shop() {
  const client = new MemoryClient(
    router({
      getProduct: ({ id }) => Promise.reject(new RpcError(id, 'No')),
      'product.remove': () => Promise.reject(new RpcError(410, 'Gone')),
      'product.search': ({ criteria }) => ({ items: [{ id: 1, price: criteria.price }] }),
      'my-method': ({ inStock }) => inStock && { id: 1, price: 250 },
    }),
  );
  const options = {
    clients: { shop: client },
    entities: await loadMappings(new URL('./fixtures/format-1-custom', import.meta.url)),
    types: new TypeRegistry({ money: new Money({ EUR: 2 }) }),
    repositories: { ProductRepository },
    apiFactories: {
      wrapped: ({ call, options }) => ({ search: async (query) => (await call('search', query))[options.key] }),
    },
  };
  const manager = new EntityManager(options);
  return { client, options, manager, products: manager.getRepository('Product') };
}

test('a custom repository, type and API factory work together', async () => {
  const { client, manager, products } = await shop();
  expect(manager.getRepository(ProductRepository)).toBe(products);
  expect(products.client).toBe(client);
  expect(['find', 'count', 'cheapest'].map((name) => products.methodName(name))).toEqual([
    'getProduct',
    'product.count',
    'my-method',
  ]);
  const [found] = await products.findBy({ price: { amount: 2.5 } });
  expect(found.price).toEqual({ amount: 2.5, currency: 'EUR' });
  expect(await products.cheapest()).toBe(found);
});

test('the configured codes mean "not found", and any other error is thrown', async () => {
  const { manager, products } = await shop();
  expect([await products.find(404), await products.find(410)]).toEqual([null, null]);
  await expect(products.find(500)).rejects.toMatchObject({ code: 500 });
  manager.remove(products.getReference(1));
  expect(await manager.flush()).toMatchObject([{ operation: 'remove', label: 'Product 1' }]);
});

test.each([
  [{ types: undefined }, 'legacy.api.yml:6: Product.fields.price.type: unknown type "money"'],
  [
    { repositories: {} },
    'legacy.api.yml:7: Product.repositoryClass: the manager\'s repositories option lacks "ProductRepository"',
  ],
  [{ repositories: { ProductRepository: Money } }, 'Money does not extend Repository'],
  [{ apiFactories: {} }, 'legacy.api.yml:8: Product.api.factory'],
  [{ clients: {} }, 'legacy.api.yml:10: Product.client.name'],
  [{ classes: { Money } }, 'classes.Money: nothing is mapped as "Money"'],
])('a manager with %j is refused, with the line that needs it', async (change, message) => {
  const { options } = await shop();
  expect(() => new EntityManager({ ...options, ...change })).toThrow(message);
});

test('a cycle is broken at its nullable relation, and refused if it has none', async () => {
  const Node = defineEntity({
    name: 'Node',
    id: { id: { type: 'int', generator: { strategy: 'REMOTE' } } },
    manyToOne: { must: { target: 'Node', nullable: false }, may: { target: 'Node' } },
    client: { name: 'main', entityPath: 'node' },
  });
  const rows = [{ id: 1, must: 1 }];
  const manager = new EntityManager({
    clients: { main: new MemoryClient(router(table('node', rows))) },
    entities: [Node],
  });
  const nodes = manager.getRepository(Node);
  const b = nodes.create();
  const a = manager.persist(nodes.create({ must: b }));
  b.must = a;
  await expect(manager.flush()).rejects.toThrow('a cycle in which no relation is nullable');
  Object.assign(b, { must: nodes.getReference(1), may: a });
  await manager.flush();
  expect(rows.slice(1)).toEqual([
    { id: 2, must: 1, may: 3 },
    { id: 3, must: 2, may: null },
  ]);
});

test('the example runs to its end', async () => {
  const cwd = new URL('../..', import.meta.url);
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', 'examples/entities/main.ts'], {
    cwd,
  });
  expect(stdout.trimEnd().split('\n')).toEqual([
    'create Author 1',
    'create Post 1',
    'create Post 2',
    'Author id, with no call: 1',
    'Posts by that author, with one count: 2',
    'Author name, with one find: Newsroom',
    'patch Post 1',
    'On the server: {"id":1,"title":"Hello","published_at":"2024-05-01 09:30:00","author_id":1}',
  ]);
});
