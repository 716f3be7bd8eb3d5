import Keyv from 'keyv';
import { serve } from 'trunkline';
import { defineEntity, EntityManager, TypeRegistry } from 'trunkline/entities';
import { asDouble, XmlRpcClient, xmlRpc } from 'trunkline/xmlrpc';
import { expect, test } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { post, world } from './world.ts';

test('a value is written by its toJSON, and a change inside it is seen', async () => {
  const { manager, posts, rows } = await world();
  const link = new URL('https://a.example/');
  manager.persist(posts.create({ payload: '', labels: { link } }));
  await manager.flush();
  expect(rows.post[0].labels).toEqual({ link: 'https://a.example/' });
  expect(await manager.flush()).toEqual([]);
  link.pathname = '/b';
  await manager.flush();
  expect(rows.post[0].labels).toEqual({ link: 'https://a.example/b' });
});

test('a value that the wire would empty, or that holds itself, is refused by its field', async () => {
  const { manager, posts } = await world();
  const created = manager.persist(posts.create({ payload: '', labels: [new Set([1])] }));
  await expect(manager.flush()).rejects.toThrow(/field labels: Set.* cannot be sent/);
  created.labels[0] = created.labels;
  await expect(manager.flush()).rejects.toThrow('field labels: the value holds itself');
});

test("an entity's JSON has its fields and references, and no collections", async () => {
  const { posts } = await world({ post: [post(2, { parent: 1 })] });
  expect(JSON.parse(JSON.stringify(await posts.find(2)))).toEqual({
    ...post(2, { parent: { id: 1 } }),
    published: null,
    labels: null,
    author: null,
  });
});

test('criteria that are not an object are refused, and do not match everything', async () => {
  const { posts } = await world({ post: [post(1)] });
  await expect(posts.findOneBy(3)).rejects.toThrow('criteria are an object');
});

test("XML-RPC's own types are read, cached and written", async () => {
  const when = new Date('2024-02-29T13:05:09Z');
  const methods = [];
  const evaluator = { evaluate: (method) => methods.push(method) && { id: 1, day: when, seen: when, price: 1 } };
  const { url } = closing(await serve(evaluator, 'http://127.0.0.1:0', { protocol: xmlRpc() }));
  const sent = [];
  const middleware = [(call, next) => sent.push(call.params) && next(call)];
  const fields = {
    day: { type: 'datetime', options: { format: 'Y-m-d' } },
    seen: { type: 'timestamp' },
    price: { type: 'double' },
  };
  const options = {
    clients: { main: new XmlRpcClient(url, { middleware }) },
    entities: [
      defineEntity({ name: 'Item', id: { id: { type: 'int' } }, fields, client: { name: 'main', entityPath: 'item' } }),
    ],
    types: new TypeRegistry({ double: { fromApiValue: Number, toApiValue: asDouble } }),
    cache: { store: new Keyv() },
  };
  expect(await new EntityManager(options).getRepository('Item').find(1)).toMatchObject({ day: when, seen: when });
  const manager = new EntityManager(options);
  const cached = await manager.getRepository('Item').find(1);
  expect(cached).toMatchObject({ day: when, seen: when });
  cached.price = 2;
  await manager.flush();
  expect(methods).toEqual(['item/find', 'item/patch']);
  expect(sent[1].patch).toStrictEqual({ price: asDouble(2) });
});
