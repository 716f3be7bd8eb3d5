import { AsyncLocalStorage } from 'node:async_hooks';
import { Readable } from 'node:stream';
import {
  bearerAuth,
  connect,
  loadRoutes,
  method,
  RpcError,
  router,
  rpcMethod,
  rpcService,
  serve,
  service,
} from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { closing } from '../support/cleanup.ts';

const deny = () => {
  throw new RpcError(403, 'Forbidden');
};
const noting = (name) => (call, next) => {
  call.context.attributes.trail = [...(call.context.attributes.trail ?? []), name];
  return next(call);
};
const trail = (_, { attributes }) => attributes.trail;
const codeOf = (promise) => promise.catch((error) => error.code);

describe('a guard', () => {
  const signedIn = method.with(async ({ meta }) => ({ user: meta.user ?? deny() }));
  const admin = signedIn.with(({ attributes }) => void (attributes.user === 'root' || deny()));
  const whoami = (_, { attributes }) => attributes.user;

  it('adds to the attributes, runs before validation, and guards only its own methods', async () => {
    const client = new MemoryClient(
      router({
        me: signedIn({}, whoami),
        wipe: admin({ params: z.tuple([z.number()]) }, whoami),
        open: method({}, () => 1),
      }),
    );
    const as = async (user) => {
      const entries = [['me'], ['wipe', [1]], ['wipe', ['bad']], ['open']];
      const outcomes = await client.batch(entries, { meta: user && { user } });
      return outcomes.map(({ result, error }) => result ?? error.code);
    };
    expect(await as()).toEqual([403, 403, 403, 1]);
    expect(await as('ann')).toEqual(['ann', 403, 403, 1]);
    expect(await as('root')).toEqual(['root', 'root', -32602, 1]);
  });

  it.each([
    [false, -32603],
    [null, -32603],
    ['no', -32603],
    [new RpcError(403, 'Returned'), 403],
  ])('lets no call through by returning %s', async (verdict, code) => {
    const handler = vi.fn();
    const api = router({ wipe: method.with(() => verdict)({}, handler) });
    expect(await codeOf(new MemoryClient(api, { server: { onError() {} } }).call('wipe'))).toBe(code);
    expect(handler).not.toHaveBeenCalled();
  });

  it('keeps __proto__ a key', async () => {
    const claims = method.with(() => JSON.parse('{"__proto__":{"admin":true}}'));
    const api = router({ admin: claims({}, (_, { attributes }) => attributes.admin === true) });
    expect(await new MemoryClient(api).call('admin')).toBe(false);
  });

  it("holds when a listener reroutes to its method, or answers in the method's place", async () => {
    const api = router({ me: signedIn({}, whoami), cached: signedIn({}, whoami) });
    api.on('request', (event) => {
      if (event.method === 'alias') event.method = 'me';
      if (event.method === 'cached') event.respond('kept');
    });
    const client = new MemoryClient(api);
    expect([await codeOf(client.call('alias')), await codeOf(client.call('cached'))]).toEqual([403, 403]);
    const meta = { user: 'ann' };
    expect([await client.call('alias', [], { meta }), await client.call('cached', [], { meta })]).toEqual([
      'ann',
      'kept',
    ]);
  });
});

describe('middleware', () => {
  it('runs from the outermost router to the method', async () => {
    const guarded = method.with(({ attributes }) => ({ trail: [...attributes.trail, 'guard'] }));
    const inner = router({ a: guarded({ middleware: [noting('method')] }, trail) }, { middleware: [noting('inner')] });
    const client = new MemoryClient(router({ inner, b: trail }, { middleware: [noting('outer')] }));
    expect(await client.call('inner.a')).toEqual(['outer', 'inner', 'guard', 'method']);
    expect(await client.call('b')).toEqual(['outer']);
  });

  @rpcService('', { middleware: [noting('class')] })
  class Base {
    @rpcMethod('a', { params: z.object({}), middleware: [noting('own')] })
    a(params, context) {
      return trail(params, context);
    }
  }

  it('adds up over a service, its notes, a class, its parent and a decorator', async () => {
    @rpcService('child.', { middleware: [noting('child')] })
    class Child extends Base {}
    const api = service('', new Child(), {
      middleware: [noting('service')],
      methods: { a: { middleware: [noting('note')] } },
    });
    expect(await new MemoryClient(api).call('child.a')).toEqual(['service', 'class', 'child', 'note', 'own']);
  });

  it('goes with a method into a route table', async () => {
    const api = await loadRoutes(
      { renamed: { controller: 'base.a' } },
      { controllers: { base: Base }, middleware: [noting('table')] },
    );
    expect(await new MemoryClient(api).call('renamed')).toEqual(['table', 'class', 'own']);
  });

  it('may change the params but not the method', async () => {
    const changing = (change) =>
      method({ middleware: [(call, next) => next({ ...call, ...change })] }, (params) => params);
    const onError = vi.fn();
    const client = new MemoryClient(router({ a: changing({ params: [2] }), b: changing({ method: 'a' }) }), {
      server: { onError },
    });
    expect([await client.call('a', [1]), await codeOf(client.call('b'))]).toEqual([[2], -32603]);
    expect(onError.mock.calls[0][0].message).toContain('cannot reroute');
  });

  it("gives its async context to the handler's stream and to onError", async () => {
    const store = new AsyncLocalStorage();
    const seen = [];
    async function* rows() {
      yield store.getStore();
      throw new Error('late');
    }
    const api = router({ rows }, { middleware: [(call, next) => store.run('mine', next, call)] });
    const stream = new MemoryClient(api, { server: { onError: () => seen.push(store.getStore()) } }).stream('rows');
    seen.push((await stream.next()).value);
    expect([await codeOf(stream.next()), seen]).toEqual([-32603, ['mine', 'mine']]);
  });

  it('stops a stream that it refuses', async () => {
    const source = Readable.from([1]);
    const api = router({ rows: method({ middleware: [(call, next) => next(call).then(deny)] }, () => source) });
    expect(await codeOf(new MemoryClient(api).call('rows'))).toBe(403);
    expect(source.destroyed).toBe(true);
  });

  it('must be a list of functions', () => {
    for (const declare of [
      () => method({ middleware: deny }, trail),
      () => router({}, { middleware: [undefined] }),
      () => rpcService('', { middleware: deny }),
    ])
      expect(declare).toThrow('must be a list of (call, next) functions');
    expect(() => method(deny, trail)).toThrow('method.with()');
    expect(() => method(z.object({}), trail)).toThrow('{ params: schema }');
  });
});

describe('bearerAuth', () => {
  it('as a guard takes a user of any shape, and lets a client renew its token', async () => {
    const signedIn = method.with(bearerAuth.guard({ verify: (token) => token === 'fresh' && { id: 7 } }));
    const api = router({ me: signedIn({}, (_, { attributes }) => attributes.user) });
    const tokens = ['stale', 'fresh'];
    expect(await new MemoryClient(api, { token: () => tokens.shift() }).call('me')).toEqual({ id: 7 });
    expect(await codeOf(new MemoryClient(api).call('me'))).toBe(-32001);
    expect(await codeOf(new MemoryClient(api, { token: 'fresh', members: { user: 'ann' } }).call('me'))).toBe(-32001);
  });

  const posts = router({ '{kind}/stats': () => 'stats', 'post/{id}': ({ id }) => id, 'post/purge': () => 'purged' });
  it.each([
    ['a router', async () => posts],
    ['a gateway', async () => closing(connect(closing(await serve(posts, 'tcp://127.0.0.1:0')).url))],
  ])('opens a placeholder and not the other methods that fit it, on %s', async (_, evaluator) => {
    const middleware = [bearerAuth({ verify: () => undefined, public: ['post/{slug}'] })];
    const client = new MemoryClient(await evaluator(), { server: { middleware } });
    const outcomes = ['post/7', 'post/purge', 'post/stats'].map((name) => codeOf(client.call(name)));
    expect(await Promise.all(outcomes)).toEqual(['7', -32001, -32001]);
  });
});
