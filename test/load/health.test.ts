import { connect, router, serve } from 'trunkline';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { fakeHttp, fakeTcp, resultFor } from '../support/fake-servers.ts';
import { startProxy } from '../support/proxy.ts';

const start = async (scheme) =>
  closing(await serve(router({ who: () => 'good', hang: () => new Promise(() => {}) }), `${scheme}://127.0.0.1:0`));

it.each(['tcp', 'ws'])('a %s link that has gone silent is replaced', async (scheme) => {
  const proxy = closing(await startProxy((await start(scheme)).url));
  const client = closing(connect(proxy.url));
  await client.call('who');
  proxy.silence();
  await expect.poll(() => client.call('who', [], { timeout: 300 }).catch((error) => error.code)).toBe('good');
  expect(proxy.accepted).toBe(2);
});

it('a link on which calls merely time out is kept', async () => {
  const methods = [];
  const url = await fakeTcp((message, send) => {
    methods.push(message.method);
    if (message.method !== 'hang' && message.id) send(resultFor(message, null));
  });
  const proxy = closing(await startProxy(url));
  const client = closing(connect(proxy.url));
  await client.connect();
  await client.call('hang', [], { timeout: 100 }).catch(() => {});
  await expect.poll(() => methods).toContain('$/ping');
  await client.call('hang', [], { timeout: 2500 }).catch(() => {});
  await client.call('who');
  expect(proxy.accepted).toBe(1);
});

it.each(['http', 'tcp'])('a hung %s server is set aside, and used again once it answers', async (scheme) => {
  let hung = true;
  const flaky =
    scheme === 'http'
      ? await fakeHttp((message) => (hung ? undefined : resultFor(message, 'flaky')))
      : await fakeTcp((message, send) => hung || send(resultFor(message, 'flaky')));
  const client = closing(connect([flaky, (await start(scheme)).url]));
  const who = () => client.call('who', [], { timeout: 700 }).catch((error) => error.code);
  const outcomes = [];
  while (outcomes.length < 40) outcomes.push(await who());
  expect(outcomes.filter((each) => each === 'TIMEOUT').length).toBeLessThan(6);
  hung = false;
  await expect.poll(who).toBe('flaky');
});

async function failing() {
  const state = { requests: 0, down: true };
  const url = await fakeHttp((message, response) => {
    state.requests++;
    return state.down ? void response.writeHead(503).end() : resultFor(message, 'up');
  });
  const client = closing(connect(url, { retry: { attempts: 3, delay: 20 } }));
  return { state, call: () => client.call('work', [], { idempotent: true }).catch((error) => error.status) };
}

it('an outage is not tripled by retries, and a lone call still gets all its attempts', async () => {
  const { state, call } = await failing();
  await Promise.all(Array.from({ length: 200 }, call));
  expect(state.requests).toBeLessThan(260);
  state.requests = 0;
  for (const _ of [1, 2, 3]) expect(await call()).toBe(503);
  expect(state.requests).toBe(9);
});

it('every call is retried after a blip, however many it hit', async () => {
  const held = [];
  const url = await fakeTcp((message, send, socket) => {
    if (held.length >= 200) send(resultFor(message, 'up'));
    else if (held.push(message) === 200) socket.destroy();
  });
  const client = closing(connect(url, { retry: { attempts: 2, delay: 20 } }));
  const calls = Array.from({ length: 200 }, () => client.call('work', [], { idempotent: true }));
  expect(new Set(await Promise.all(calls))).toEqual(new Set(['up']));
});
