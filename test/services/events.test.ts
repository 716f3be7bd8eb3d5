import { PassThrough } from 'node:stream';
import { method, RpcError, router } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';

const fail = (error) => () => {
  throw error;
};

function setUp(extra = {}) {
  const api = router({
    double: method({ params: z.object({ n: z.coerce.number() }) }, ({ n }) => n * 2),
    crash: fail(new RangeError('Too far')),
    ...extra,
  });
  const heard = [];
  for (const name of ['request', 'controller', 'view', 'exception', 'response', 'finish'])
    api.on(name, async () => void heard.push(name));
  return { api, heard, client: new MemoryClient(api, { server: { onError() {} } }) };
}

it.each([
  ['double', ['request', 'controller', 'view', 'response', 'finish']],
  ['crash', ['request', 'controller', 'exception', 'response', 'finish']],
  ['missing', ['request', 'exception', 'response', 'finish']],
])('fires each event once and in order for %s', async (name, events) => {
  const { client, heard } = setUp();
  await client.batch([[name, [1]]]);
  expect(heard).toEqual(events);
});

it('lets request answer early or reroute', async () => {
  const { api, client, heard } = setUp();
  api.on('request', (event) => {
    if (event.method === 'cached') event.respond('early');
    else event.method = 'double';
  });
  expect(await client.call('cached')).toBe('early');
  expect(heard).toEqual(['request', 'response', 'finish']);
  expect(await client.call('old', [2])).toBe(4);
});

it('lets controller change the params, swap the handler or refuse, and view change the result', async () => {
  const { api, client } = setUp();
  api.on('controller', (event) => {
    event.context.attributes.name = event.record.name;
    if (event.method === 'crash') event.handler = () => 'swapped';
    else if (event.params.n < 0) throw new RpcError(1, 'Refused');
    else event.params = { n: event.params.n + 1 };
  });
  api.on('view', (event) => {
    event.result = [event.context.attributes.name, event.result];
  });
  expect(await client.call('double', ['2'])).toEqual(['double', 6]);
  expect(await client.call('crash')).toEqual(['crash', 'swapped']);
  await expect(client.call('double', [-1])).rejects.toThrow('Refused');
});

it('lets exception map an error or answer, and response replace the outcome', async () => {
  const { api, client } = setUp();
  api.on('exception', (event) => {
    if (event.error instanceof RangeError) event.error = new RpcError(7, event.error.message);
    else event.respond('fallback');
  });
  await expect(client.call('crash')).rejects.toMatchObject({ code: 7, message: 'Too far' });
  expect(await client.call('missing')).toBe('fallback');
  api.on('response', (event) => {
    event.outcome = { result: 'error' in event.outcome };
  });
  expect(await client.call('crash')).toBe(true);
});

it('fires finish even if other listeners throw', async () => {
  const stderr = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => stderr.mockRestore());
  const { api, client } = setUp();
  const [error, finish] = [new RpcError(1, 'Late'), vi.fn()];
  api.on('response', fail(error)).on('finish', fail('Later')).on('finish', finish);
  await expect(client.call('double', [1])).rejects.toThrow('Late');
  expect(finish.mock.calls).toMatchObject([[{ outcome: { error } }]]);
  expect(stderr).toHaveBeenCalledOnce();
});

it.each([
  ['ends', (source, stream) => source.end() && stream.next(), ['finish']],
  ['fails', (source, stream) => source.destroy(new Error()) && stream.next().catch(() => {}), ['exception', 'finish']],
  ['is cancelled while it waits', (_, stream) => stream.return(), ['finish']],
])('fires finish when a stream %s', async (_, end, last) => {
  const source = new PassThrough({ objectMode: true });
  const { client, heard } = setUp({ rows: () => source });
  const stream = client.stream('rows');
  source.write(1);
  expect((await stream.next()).value).toBe(1);
  expect(heard.splice(0)).toEqual(['request', 'controller', 'view', 'response']);
  await end(source, stream);
  await expect.poll(() => heard).toEqual(last);
  expect(source.destroyed).toBe(true);
});

it.each([
  ['view', fail(new RpcError(1, 'No'))],
  ['response', fail(new RpcError(1, 'No'))],
  ['response', (event) => Object.assign(event, { outcome: { error: new RpcError(1, 'No') } })],
])('stops a stream that a %s listener refuses, though another has wrapped it', async (name, refuse) => {
  const source = new PassThrough();
  const { api, client } = setUp({ rows: () => source });
  api.on('view', (event) => {
    event.result = (async function* () {
      yield* source;
    })();
  });
  api.on(name, refuse);
  await expect(client.stream('rows').next()).rejects.toThrow('No');
  expect(source.destroyed).toBe(true);
});

it("keeps a nested router's listeners for its own methods, until they are removed", async () => {
  const admin = router({ wipe: () => 'wiped' });
  const api = router({ admin, ping: () => 'pong' });
  const guard = fail(new RpcError(1, 'Admins only'));
  admin.on('request', guard);
  expect(api.evaluate('ping', undefined, {})).toBe('pong');
  await expect(new MemoryClient(api).call('admin.wipe')).rejects.toThrow('Admins only');
  admin.off('request', guard);
  expect(api.evaluate('admin.wipe', undefined, {})).toBe('wiped');
  expect(() => api.on('reqest', guard)).toThrow('no event "reqest"');
});
