import { Readable } from 'node:stream';
import {
  bearerAuth,
  connect,
  type MethodContext,
  type MethodName,
  method,
  type PeerContext,
  type RpcError,
  router,
  rpcMethod,
  service,
} from 'trunkline';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

interface User {
  id: number;
}
declare function find(token: string): Promise<User | undefined>;

const signedIn = method.with(bearerAuth.guard({ verify: find }));
const errors = [
  { code: 404, message: 'No such order', data: z.object({ id: z.string(), at: z.date() }) },
  { code: 409, message: 'Paid' },
] as const;

it('gives a handler what its guards found', () => {
  const admin = signedIn
    .with(({ attributes }) => void attributes.user.id)
    .with(async ({ attributes }) => ({ user: `${attributes.user.id}`, role: 'admin' }))
    .with(({ meta }) => (meta.team ? { team: meta.team } : undefined));
  signedIn({}, (_, { attributes }) => expectTypeOf(attributes.user).toEqualTypeOf<User>());
  admin({}, (_, { attributes }) => {
    expectTypeOf(attributes.user).toEqualTypeOf<string>();
    expectTypeOf(attributes.role).toEqualTypeOf<string>();
    expectTypeOf(attributes.team).toEqualTypeOf<string | undefined>();
  });
  signedIn({}, (_, { peer }: PeerContext<{ ask(): number }>) => peer.call('ask'));
  method({}, (_, { attributes }) => expectTypeOf(attributes.user).toBeUnknown());
  // @ts-expect-error: a guard throws to refuse
  method.with(({ meta }) => meta.key === 'a');
  // @ts-expect-error: middleware is no guard
  method.with(bearerAuth({ verify: () => 'ann' }));
});

const api = router({
  get: signedIn(
    {
      params: z.object({ id: z.string() }),
      errors: [
        { code: 404, message: 'No such order', data: z.object({ id: z.string(), at: z.date() }) },
        { code: 409, message: 'Paid' },
      ],
    },
    ({ id }, context) => {
      expectTypeOf(context.error(404, { id, at: new Date() })).toEqualTypeOf<RpcError>();
      context.error(409);
      // @ts-expect-error: not declared
      context.error(500);
      // @ts-expect-error: it has data
      context.error(404);
      // @ts-expect-error: wrong data
      context.error(404, { id: 1, at: new Date() });
      return id;
    },
  ),
  // @ts-expect-error: it declares no errors
  none: method({}, (_, context) => void context.error),
  'post/{id}': method({ errors }, () => 1),
  orders: service('', { pay: () => 1 }, { methods: { pay: { errors: [{ code: 402, message: 'No funds' }] } } }),
});
const client = connect<typeof api>('');

it('narrows a declared error by its code', async () => {
  const { result, error } = await client.attempt('get', { id: 'a' });
  expectTypeOf(error?.code).toEqualTypeOf<404 | 409 | undefined>();
  if (!error) expectTypeOf(result).toEqualTypeOf<string>();
  if (error?.code === 404) expectTypeOf(error.data).toEqualTypeOf<{ id: string; at: string }>();
  if (error?.code === 409) expectTypeOf(error.data).toBeUnknown();
  const rich = await connect<typeof api>('', { values: 'rich' }).attempt('post/7');
  if (rich.error?.code === 404) expectTypeOf(rich.error.data.at).toEqualTypeOf<Date>();
  expectTypeOf((await client.attempt('orders.pay')).error?.code).toEqualTypeOf<402 | undefined>();
  expectTypeOf((await client.attempt('none')).error).toBeUndefined();
  expectTypeOf((await connect('').attempt('any')).error).toEqualTypeOf<RpcError | undefined>();
});

it("types a decorated method's context", () => {
  class Orders {
    @rpcMethod('get', { params: z.object({}), errors, middleware: signedIn.middleware })
    get(_: object, context: MethodContext<typeof errors, { user: User }>) {
      expectTypeOf(context.attributes.user).toEqualTypeOf<User>();
      throw context.error(409);
    }

    // @ts-expect-error: it declares no errors
    @rpcMethod('other', { params: z.object({}) })
    other(_: object, context: MethodContext<typeof errors>) {
      throw context.error(409);
    }
  }
  router(new Orders());
});

it('names only what a service exposes', () => {
  class Feed extends Readable {
    onModuleInit() {}
    latest() {}
    wipe() {}
  }
  const [all, some] = [service('feed', new Feed()), service('feed', new Feed(), { expose: ['latest'] })];
  expectTypeOf<MethodName<typeof all>>().toEqualTypeOf<'feed.latest' | 'feed.wipe'>();
  expectTypeOf<MethodName<typeof some>>().toEqualTypeOf<'feed.latest'>();
  // @ts-expect-error: no such method
  service('feed', new Feed(), { expose: ['lastest'] });
});
