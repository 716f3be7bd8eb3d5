import {
  AccessLogHandler,
  bearerAuth,
  Client,
  connect,
  discover,
  loadRoutes,
  method,
  router,
  rpcMethod,
  rpcService,
  serve,
  service,
} from 'trunkline';
import { connect as connectPage } from 'trunkline/browser';
import { MemoryClient } from 'trunkline/testing';
import { afterEach, expect, it, vi } from 'vitest';
import { z } from 'zod';

const one = () => 1;
const api = router({ one });
const warnings = () => {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  return () => spy.mock.calls.map(([message]) => message);
};
afterEach(() => vi.restoreAllMocks());

const declaring = {
  method: (options) => method(options, one),
  router: (options) => router({}, options),
  service: (options) => service('', { one }, options),
  'a note': (options) => service('', { one }, { methods: { one: options } }),
  rpcMethod: (options) => rpcMethod('a', options),
  rpcService: (options) => rpcService('', options),
  discover: (options) => discover('test/services/fixtures/calculator.ts', options),
  loadRoutes: (options) => loadRoutes({}, options),
  bearerAuth: (options) => bearerAuth({ verify: one, ...options }),
  'bearerAuth.guard': (options) => bearerAuth.guard({ verify: one, ...options }),
  AccessLogHandler: (options) => new AccessLogHandler(false, options),
  'a memory server': (server) => new MemoryClient(api, { server }),
};
const calling = {
  connect: (options) => connect('tcp://127.0.0.1:1', options),
  "a page's connect": (options) => connectPage('http://127.0.0.1:1', options),
  Client: (options) => new Client({ name: 'none', address: 'none', open: one }, options),
  MemoryClient: (options) => new MemoryClient(api, options),
  call: (options) => new MemoryClient(api).call('one', [], options),
};

it.each(Object.entries(declaring))('%s refuses an option that was meant to protect', async (_, make) => {
  for (const [name, value] of Object.entries({
    guards: [one],
    requireAuth: true,
    roles: ['admin'],
    use: [one],
    input: z.object({}),
    returns: z.number(),
    hide: ['iban'],
    logBody: false,
  }))
    await expect(async () => make({ [name]: value })).rejects.toThrow(`has no option "${name}"`);
});

it.each(Object.entries(calling))('%s refuses an option that was meant to keep a secret', async (_, make) => {
  await expect(async () => make({ sensitiv: true })).rejects.toThrow('has no option "sensitiv"');
});

it.each(Object.entries({ ...declaring, ...calling }))('%s warns once of any other', async (name, make) => {
  const seen = warnings();
  const options = { [`colour${name.length}${name.at(-1)}`]: 'red', unset: undefined };
  await make(options);
  await make(options);
  expect(seen()).toEqual([expect.stringContaining('ignores the option "colour')]);
});

it('only warns of a name that protects nothing', () => {
  const seen = warnings();
  method({ description: 'a', author: 'b', auth: false, public: true }, one);
  connect('http://127.0.0.1:1', { auth: 'a:b', header: {} });
  expect(seen()).toHaveLength(6);
  expect(seen().at(-1)).toContain('Did you mean "headers"?');
});

it("says nothing of a transport's own options", async () => {
  const seen = warnings();
  await using server = await serve(api, 'http://127.0.0.1:0', { docs: true, cors: [], limits: {} });
  expect(await connect(server.url, { headers: { a: 'b' }, timeout: 5000 }).call('one', [], { idempotent: true })).toBe(
    1,
  );
  expect(seen()).toEqual([]);
});
