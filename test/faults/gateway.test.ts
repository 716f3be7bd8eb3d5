import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AccessLogHandler, connect, router, serve } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { expect, it } from 'vitest';
import { closing, scratch } from '../support/cleanup.ts';
import { fixture } from '../support/processes.ts';

async function chain(wrap = (client) => client, options = {}) {
  const worker = closing(new ChildProcessClient(fixture('service-worker.ts')));
  const tcp = closing(await serve(wrap(worker), 'tcp://127.0.0.1:0'));
  const http = closing(await serve(wrap(closing(connect(tcp.url, options))), 'http://127.0.0.1:0'));
  return { client: connect(http.url), events: () => worker.call('events') };
}

it("passes calls, errors, notifications and metadata from HTTP to TCP to a worker, less HTTP's own headers", async () => {
  const { client, events } = await chain();
  expect((await client.call('context', [], { meta: { authorization: 'Bearer a', trace: '1' } })).meta).toEqual({
    authorization: 'Bearer a',
    trace: '1',
  });
  await expect(client.call('divide', { a: 1, b: 0 })).rejects.toMatchObject({ code: -32000, data: { a: 1 } });
  await client.notify('note', ['told']);
  await expect.poll(events).toEqual(['told']);
});

it("does not let a caller replace the gateway's own token or metadata", async () => {
  const { client } = await chain(undefined, { token: async () => 'own', meta: { tenant: 'own' } });
  expect((await client.call('context', [], { meta: { authorization: 'x', tenant: 'x' } })).meta).toEqual({
    authorization: 'Bearer own',
    tenant: 'own',
  });
});

it("does not let one caller cancel another's call", async () => {
  const { client, events } = await chain();
  const other = client.call('wait', ['gate']);
  await expect.poll(events).toEqual(['waiting gate']);
  for (let id = 1; id < 10; id++) await client.notify('$/cancelRequest', { id });
  await client.call('open', ['gate']);
  expect(await other).toBe('gate');
});

it('passes streams on, and their end back', async () => {
  const { client, events } = await chain();
  expect(await client.call('count', { to: 3 })).toEqual([0, 1, 2]);
  for await (const n of client.stream('count', {})) if (n === 200) break;
  await expect.poll(events).toEqual(['finally', 'finally']);
});

it.each([
  ['a gateway', undefined],
  [
    'handlers that pass their signal on',
    (next) => router({ hang: (params, { signal }) => next.call('hang', params, { signal }) }),
  ],
])('carries a cancellation through %s', async (_, wrap) => {
  const { client, events } = await chain(wrap);
  const controller = new AbortController();
  const call = client.call('hang', ['a'], { signal: controller.signal }).catch((error) => error.name);
  await expect.poll(events).toEqual(['started a']);
  controller.abort();
  expect(await call).toBe('AbortError');
  await expect.poll(events).toEqual(['started a', 'aborted a']);
});

it("passes on the members that a caller added, under the gateway's own", async () => {
  const inner = closing(await serve(router({ request: (_, { request }) => request }), 'tcp://127.0.0.1:0'));
  const gateway = closing(
    await serve(closing(connect(inner.url, { members: { app: 'gateway' } })), 'http://127.0.0.1:0'),
  );
  const client = connect(gateway.url, { members: { user: 'ada', app: 'caller' } });
  expect(await client.call('request')).toMatchObject({ user: 'ada', app: 'gateway' });
});

it("keeps a pool's sensitive methods out of the server's log, from the first call on", async () => {
  const module = join(scratch(), 'worker.mjs');
  writeFileSync(
    module,
    `const records = new Map([['login', { sensitive: true }], ['reset/{key}', { sensitive: true }], ['echo', {}]]);
    export default { records, evaluate: (_, params) => params };`,
  );
  const lines = [];
  const accessLog = new AccessLogHandler((line) => lines.push(line));
  const { url } = closing(await serve(closing(new ChildProcessClient(module)), 'http://127.0.0.1:0', { accessLog }));
  for (const name of ['login', 'login', 'reset/hunter2']) await connect(url).call(name, ['hunter2']);
  await connect(url).call('echo', ['shown']);
  expect(lines.join('\n')).toMatch(/reset\/\{key\}.*shown/s);
  expect(lines.join('\n')).not.toContain('hunter2');
});
