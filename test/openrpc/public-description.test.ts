import { bearerAuth, connect, method, router, serve } from 'trunkline';
import { openRpcDocument } from 'trunkline/openrpc';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { closing } from '../support/cleanup.ts';

const Role = z.enum(['reader']).meta({ id: 'Role' });
const Session = z.object({ role: Role }).meta({ id: 'Session' });
const api = router({
  login: method({ result: z.array(Session) }, () => []),
  'post/{id}': () => 'post',
  'post/hidden': () => 'hidden',
  hidden: method({ result: z.array(z.object({ role: Role }).meta({ id: 'hiddenRecord' })) }, () => []),
});

const clientOf = async (service, options) =>
  closing(connect(closing(await serve(service, 'tcp://127.0.0.1:0', options)).url));
const guarded = (names) => ({
  middleware: [bearerAuth({ verify: () => undefined, public: names })],
  discovery: { title: 'hidden title', description: 'hidden text' },
});

describe('rpc.discover ["public"]', () => {
  it.each(['a router', 'a gateway'])('describes the public methods of %s, and nothing else', async (kind) => {
    const client = await clientOf(kind === 'a router' ? api : await clientOf(api), guarded(['login', 'post/{n}']));
    const document = await client.call('rpc.discover', ['public']);
    expect(document.methods.map(({ name }) => name)).toEqual(['login', 'post/{id}']);
    expect(Object.keys(document.components.schemas)).toEqual(['Session', 'Role']);
    expect(JSON.stringify(document)).not.toContain('hidden');
    await expect(client.call('rpc.discover')).rejects.toMatchObject({ code: -32001 });
    await expect(client.call('hidden', ['public'])).rejects.toMatchObject({ code: -32001 });
  });

  it.each([[[]], [['absent']]])('is refused when the public names are %j', async (names) => {
    const client = await clientOf(api, guarded(names));
    await expect(client.call('rpc.discover', ['public'])).rejects.toMatchObject({ code: -32001 });
  });
});

it("lists the examples of a method's params as a whole", () => {
  const { methods } = openRpcDocument(
    router({
      named: method(
        { params: z.object({ a: z.int(), b: z.int().optional() }).meta({ examples: [{ a: 4 }] }) },
        () => 0,
      ),
      placed: method({ params: z.tuple([z.string()]).meta({ examples: [['x']] }) }, () => 0),
    }),
  );
  expect(methods.map(({ examples }) => examples)).toEqual([
    [{ name: 'Example 1', params: [{ name: 'a', value: 4 }] }],
    [{ name: 'Example 1', params: [{ name: 'arg1', value: 'x' }] }],
  ]);
});
