import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, router, serve } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { closing } from '../support/cleanup.ts';

const store = new AsyncLocalStorage();
const who = () => store.getStore() ?? 'nobody';

function service(seen = []) {
  return router({
    who,
    enter: ([name]) => store.enterWith(name),
    crash: async () => {
      await sleep(1);
      throw new Error('broken');
    },
    hang: (_, { signal }) => new Promise(() => signal.addEventListener('abort', () => seen.push(`aborted ${who()}`))),
    async *feed() {
      try {
        for (;;) yield who();
      } finally {
        seen.push(`finally ${who()}`);
      }
    },
  });
}

describe.each(['http', 'tcp', 'ws'])('over %s', (scheme) => {
  it("middleware's store reaches its own call's handler, stream, abort, log and onError", async () => {
    const seen = [];
    const logged = new Set();
    const server = await serve(service(seen), `${scheme}://127.0.0.1:0`, {
      middleware: [(call, next) => store.run(call.context.meta.user, () => next(call))],
      onError: () => seen.push(`onError ${who()}`),
      accessLog: {
        enabled: true,
        record: ({ direction, method }) => direction === 'RESPONSE' && logged.add(`${method} ${who()}`),
      },
    });
    const client = closing(connect(closing(server).url));
    const as = (user) => ({ meta: { user }, window: 1 });
    const read = async (user) => {
      const items = [];
      for await (const item of client.stream('feed', [], as(user))) if (items.push(item) === 3) return items;
    };
    expect(await Promise.all([read('ann'), read('bob')])).toEqual([Array(3).fill('ann'), Array(3).fill('bob')]);
    await client.call('crash', [], as('cy')).catch(() => {});
    await client.call('hang', [], { ...as('di'), timeout: 300 }).catch(() => {});
    await expect.poll(() => seen.toSorted()).toEqual(['aborted di', 'finally ann', 'finally bob', 'onError cy']);
    expect(logged).toContain('crash cy');
  });

  it('a store that one call enters reaches no other, in its batch or on its connection', async () => {
    const client = closing(connect(closing(await serve(service(), `${scheme}://127.0.0.1:0`)).url));
    const [, neighbour] = await client.batch([['enter', ['ann']], ['who']]);
    expect([neighbour.result, await client.call('who')]).toEqual(['nobody', 'nobody']);
  });

  it("a client logs each call in its caller's context, and not in that of the call which connected", async () => {
    const server = closing(await serve(service(), `${scheme}://127.0.0.1:0`));
    const logged = [];
    const client = closing(connect(server.url, { accessLog: { enabled: true, record: () => logged.push(who()) } }));
    for (const name of ['ann', 'bob']) await store.run(name, () => client.call('who'));
    expect(logged).toEqual(['ann', 'ann', 'bob', 'bob']);
  });
});

it("a mounted handler's calls get their host's store", async () => {
  const { handler } = new HttpServer(service());
  const host = createServer((request, response) => store.run(request.headers.user, handler, request, response));
  await once(host.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void host.close().closeAllConnections());
  const client = closing(connect(`http://127.0.0.1:${host.address().port}`));
  for (const user of ['ann', 'bob'])
    expect(await client.call('who', ['x'.repeat(200_000)], { meta: { user } })).toBe(user);
});
