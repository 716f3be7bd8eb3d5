import { connect, Dispatcher, method, RpcError, router, serve, service } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { closing } from '../support/cleanup.ts';

const errors = [
  { code: 404, message: 'No such order', data: z.object({ id: z.string() }) },
  { code: 409, message: 'Already paid' },
  { code: 410, message: 'Gone', data: z.object({ at: z.date() }) },
];
const throwing = (make) =>
  method({ errors }, async (_, context) => {
    throw await make(context);
  });
const methods = {
  fine: method({ errors }, () => 1),
  missing: throwing(({ error }) => error(404, { id: 'a', internal: 'not for callers' })),
  gone: throwing(({ error }) => error(410, { at: new Date(5) })),
  byHand: throwing(() => new RpcError(409, 'Paid twice')),
  undeclared: throwing(() => new RpcError(400, 'Bad')),
  misfit: throwing(() => new RpcError(404, 'No id')),
  badData: throwing(({ error }) => error(404, { id: 1 })),
  badCode: throwing(({ error }) => error(500)),
  passedOn: async () => {
    throw (await new MemoryClient(router(methods)).attempt('missing')).error;
  },
  rows: method({ errors }, async function* (_, context) {
    yield 1;
    throw context.error(404, { id: 'b', internal: 1 });
  }),
};
const quiet = { onError() {} };

describe.each([
  ['a router', () => router(methods)],
  ['a router with listeners', () => router(methods).on('finish', () => {})],
  ['a gateway', () => new MemoryClient(router(methods), { server: quiet })],
])('attempt, on %s,', (_, make) => {
  const client = new MemoryClient(make(), { server: quiet });

  it("resolves with the result, or with a declared error and its schema's output", async () => {
    expect(await client.attempt('fine')).toEqual({ result: 1 });
    const outcomes = await Promise.all(['missing', 'byHand', 'rows'].map((name) => client.attempt(name)));
    expect(outcomes.map(({ error }) => error instanceof RpcError && error.toJSON())).toEqual([
      { code: 404, message: 'No such order', data: { id: 'a' } },
      { code: 409, message: 'Paid twice' },
      { code: 404, message: 'No such order', data: { id: 'b' } },
    ]);
  });

  it.each([
    ['undeclared', 400],
    ['misfit', 404],
    ['passedOn', 404],
    ['badData', -32603],
    ['badCode', -32603],
    ['absent', -32601],
  ])('rejects for %s', async (name, code) => {
    await expect(client.attempt(name)).rejects.toMatchObject({ code });
  });

  it('carries rich data', async () => {
    const { error } = await new MemoryClient(make(), { values: 'rich' }).attempt('gone');
    expect(error.data).toEqual({ at: new Date(5) });
  });
});

it('tells onError what was wrong with an error', async () => {
  const onError = vi.fn();
  await new MemoryClient(router(methods), { server: { onError } }).batch([['badData'], ['badCode']]);
  expect(onError.mock.calls.map(([error]) => error.message).sort()).toEqual([
    expect.stringContaining('"badCode" declares no error 500'),
    expect.stringContaining('error 404 from "badData" does not match its schema: id:'),
  ]);
});

it('answers a plain call with a plain error object', async () => {
  expect(await new Dispatcher(router(methods)).process('{"jsonrpc":"2.0","method":"missing","id":1}')).toBe(
    '{"jsonrpc":"2.0","error":{"code":404,"message":"No such order","data":{"id":"a"}},"id":1}',
  );
});

it('goes by declaredErrors on a server that cannot say, and sends it nothing more', async () => {
  const members = [];
  const stranger = {
    evaluate(_, [code], { request }) {
      members.push(Object.keys(request).join());
      throw new RpcError(code, 'No');
    },
  };
  const { url } = closing(await serve(stranger, 'tcp://127.0.0.1:0'));
  const client = closing(connect(url, { declaredErrors: { 'post/{id}': [404], 'post/all': [] } }));
  expect((await client.attempt('post/7', [404])).error.code).toBe(404);
  await expect(client.attempt('post/7', [400])).rejects.toMatchObject({ code: 400 });
  await expect(client.attempt('post/all', [404])).rejects.toMatchObject({ code: 404 });
  expect(new Set(members)).toEqual(new Set(['jsonrpc,method,params,id']));
});

it("counts a guard's error, and gives a service's method its context.error", async () => {
  const refusing = method.with(() => Promise.reject(new RpcError(409, 'Not now')));
  const orders = { get: (_, context) => Promise.reject(context.error(409)) };
  const api = router([
    { guarded: refusing({ errors }, () => 1) },
    service('', orders, { methods: { get: { params: z.object({}), errors } } }),
  ]);
  const client = new MemoryClient(api);
  expect((await client.attempt('guarded')).error.message).toBe('Not now');
  expect((await client.attempt('get')).error.message).toBe('Already paid');
});

it('refuses data that was meant to be a schema', () => {
  const declare = (error) => () => method({ errors: [{ code: 1, message: 'a', ...error }] }, () => 1);
  expect(declare({ data: { id: z.string() } })).toThrow('must be a Standard Schema');
  expect(declare({ schema: z.string() })).toThrow('has no option "schema"');
});
