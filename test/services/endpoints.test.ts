import { bearerAuth, connect, extendedResult, method, normaliser, router } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { MemoryClient } from 'trunkline/testing';
import { describe, expect, it, vi } from 'vitest';
import { closing } from '../support/cleanup.ts';

const listen = (...settings) => closing(new HttpServer(...settings)).listen({ port: 0 });
const post = (url, request) => fetch(url, { method: 'POST', body: JSON.stringify({ jsonrpc: '2.0', ...request }) });

describe('endpoints', () => {
  it('each have their own contexts and middleware, with or without a trailing slash', async () => {
    const evaluator = router(
      { own: method({ contexts: 'own' }, () => new Date()), alone: method({ inherit: false }, () => new Date()) },
      { normalisers: [normaliser(Date, (_, contexts) => contexts)] },
    );
    const { url } = await listen([
      { path: '/open', evaluator },
      { path: '/staff/', evaluator, context: 'private' },
      { path: '/shut', evaluator, middleware: [() => 'shut'] },
    ]);
    expect(await connect(`${url}/staff`).call('own')).toEqual(['own', 'private', 'default']);
    expect(await connect(`${url}/staff/`).call('alone')).toEqual(['default']);
    expect(await connect(`${url}/open/`).call('own')).toEqual(['own', 'default']);
    expect(await connect(`${url}/shut`).call('own')).toBe('shut');
    const response = await post(`${url}/other`, { method: 'own', id: 1 });
    expect([response.status, (await response.json()).error]).toEqual([
      404,
      { code: -32601, message: 'Object not found' },
    ]);
  });

  it('speak a dialect only when asked to', async () => {
    const api = router({ index: () => extendedResult(true, 'Done') });
    const dialect = { defaultMethod: 'index', generateId: true, version: '0.1' };
    expect(await (await post((await listen(api, { dialect })).url, {})).json()).toEqual({
      jsonrpc: '2.0',
      id: expect.stringMatching(/^\d{14}\.\w{10}$/),
      version: '0.1',
      result: { extendedResult: { code: 1, message: 'Done', data: [] } },
    });
    expect((await (await post((await listen(api)).url, {})).json()).error.code).toBe(-32600);
  });
});

describe('bearerAuth', () => {
  const users = new Map([
    ['t1', 'shop'],
    ['t2', { name: 'blog', admin: true }],
  ]);
  const middleware = [bearerAuth({ verify: async (token) => users.get(token), public: ['ping', 'post/{id}'] })];
  const api = router({ me: (_, { attributes }) => attributes.user, ping: () => 'pong', 'post/{id}': ({ id }) => id });
  const client = (options, evaluator = api) => new MemoryClient(evaluator, { ...options, server: { middleware } });

  it('hands the user to the handler', async () => {
    expect(await client({ token: 't1', members: { user: 'shop' } }).call('me')).toBe('shop');
    expect(await client({ meta: { authorization: 'bearer t2' } }).call('me')).toEqual(users.get('t2'));
  });

  it.each([{}, { token: 'bad' }, { meta: { authorization: 'Basic t1' } }, { token: 't2', members: { user: 'shop' } }])(
    'refuses %j',
    async (options) => {
      await expect(client(options).call('me')).rejects.toMatchObject({ code: -32001 });
    },
  );

  it('guards each batch entry, discovery and notifications, but no public method', async () => {
    const wipe = vi.fn();
    const { url } = await listen(router([api, { wipe }]), { middleware });
    await connect(url).notify('wipe');
    const outcomes = await connect(url).batch([['ping'], ['me'], ['rpc.discover'], ['post/1']]);
    expect(outcomes.map(({ result, error }) => result ?? error.code)).toEqual(['pong', -32001, -32001, '1']);
    expect(wipe).not.toHaveBeenCalled();
  });

  it('has a client ask for a new token once for all waiting calls', async () => {
    const token = vi.fn().mockResolvedValueOnce('expired').mockResolvedValue('t1');
    const caller = connect((await listen(api, { middleware })).url, { token });
    expect(await Promise.all([1, 2, 3].map(() => caller.call('me')))).toEqual(['shop', 'shop', 'shop']);
    expect(token).toHaveBeenCalledTimes(2);
  });
});
