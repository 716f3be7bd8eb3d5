import { once } from 'node:events';
import { connect as connectSocket, createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, router, serve } from 'trunkline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { deferred } from '../fixtures/service.ts';
import { lacksBroker, queueUrl } from '../support/broker.ts';
import { certificate } from '../support/certificate.ts';
import { closing } from '../support/cleanup.ts';
import { lacks } from '../support/programs.ts';

const noBroker = await lacksBroker();

describe.each(['tcp', 'ws', 'http', ...(noBroker ? [] : ['amqp'])])('over %s', (scheme) => {
  it('restarting each server in turn fails no call, and runs none twice', async () => {
    const runs = [];
    const api = router({ work: ([n]) => runs.push(n) && (n % 2 ? n : sleep(n % 7, n)) });
    const url = scheme === 'amqp' ? queueUrl() : `${scheme}://127.0.0.1:0`;
    const servers = [closing(await serve(api, url)), closing(await serve(api, url))];
    const urls = servers.map((server) => (scheme === 'amqp' ? url : server.url));
    const client = closing(connect([...new Set(urls)]));
    let made = 0;
    let going = true;
    const callers = Array.from({ length: 12 }, async (_, at) => {
      while (going) {
        const n = made++;
        expect(await client.call('work', [n])).toBe(n);
        if (at % 3 === 0) await sleep(at);
      }
    });
    const deploy = async () => {
      for (const at of [0, 1, 0, 1, 0, 1]) {
        await sleep(120);
        await servers[at].close();
        servers[at] = closing(await serve(api, urls[at]));
      }
    };
    await Promise.all([
      ...callers,
      deploy().finally(() => {
        going = false;
      }),
    ]);
    expect(runs.toSorted((a, b) => a - b)).toEqual(Array.from({ length: made }, (_, n) => n));
  });
});

describe.each(['tcp', 'ws', 'http'])('over %s', (scheme) => {
  it('a draining server gets no calls, and its successor on the same port does', async () => {
    const gate = deferred();
    const start = (name, url) => serve(router({ who: () => name, slow: () => gate.promise }), url).then(closing);
    const old = await start('old', `${scheme}://127.0.0.1:0`);
    const client = closing(connect(old.url));
    const slow = client.call('slow');
    await expect.poll(() => old.stats.running).toBe(1);
    const closed = old.close();
    await expect
      .poll(() =>
        start('new', old.url).then(
          () => true,
          () => false,
        ),
      )
      .toBe(true);
    expect(await Promise.all([client.call('who'), client.call('who')])).toEqual(['new', 'new']);
    gate.resolve('finished');
    expect([await slow, await closed]).toEqual(['finished', undefined]);
  });
});

it.each([
  ['tcp', ''],
  ['http', 'HTTP/1.1 408'],
])(
  "a closing %s server's last word on an idle connection says that a request on its way did not run",
  async (scheme, start) => {
    const server = await serve(router({}), `${scheme}://127.0.0.1:0`);
    const socket = connectSocket(new URL(server.url).port, '127.0.0.1');
    await once(server, 'connected');
    const [said] = await Promise.all([text(socket), server.close()]);
    expect(said.startsWith(start)).toBe(true);
    expect(JSON.parse(said.slice(said.indexOf('{')))).toMatchObject({
      id: null,
      error: { code: -32009, ran: false, closing: true },
    });
  },
);

it('a TCP server has closed its port by the time that a caller hears it is closing', async () => {
  const server = await serve(router({}), 'tcp://127.0.0.1:0');
  const socket = connectSocket(new URL(server.url).port, '127.0.0.1');
  await once(server, 'connected');
  const listening = once(socket, 'data').then(() => server.socketServer.listening);
  await server.close();
  expect(await listening).toBe(false);
});

it.each(['tcp', 'ws'])('a call moves on if its %s connection is being checked as the server closes', async (scheme) => {
  const start = (name, options) => serve(router({ who: () => name }), `${scheme}://127.0.0.1:0`, options).then(closing);
  const checkConnection = async () => {
    await sleep(50);
    void old.close();
    return sleep(100, true);
  };
  const [old, other] = [await start('old', { checkConnection }), await start('other')];
  const client = closing(connect([old.url, other.url]));
  expect(await Promise.all([client.call('who'), client.call('who')])).toEqual(['other', 'other']);
  await old.close();
});

it.skipIf(lacks('openssl'))(
  'a call that follows a TLS handshake into a closing server is refused as not run',
  async () => {
    const tls = certificate();
    const server = closing(await serve(router({}), 'tls://127.0.0.1:0', { tls }));
    const { port } = new URL(server.url);
    // The client is done with the handshake first. What it sends from then on is held up, and the server closes meanwhile.
    const relay = createServer((near) => {
      const far = connectSocket(port, '127.0.0.1').on('error', () => near.destroy());
      far.pipe(near.on('error', () => far.destroy()));
      near.once('data', (hello) => {
        far.write(hello);
        near.once('data', (rest) => {
          near.pause().unshift(rest);
          void server.close();
          setTimeout(() => near.pipe(far), 100);
        });
      });
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void relay.close());
    await once(relay, 'listening');
    const client = closing(connect(`tls://127.0.0.1:${relay.address().port}`, { tls: { ca: tls.cert } }));
    const error = await client.call('who').catch((error) => error);
    expect(error.ran ?? error.sent).toBe(false);
  },
);

it('calls that wait for a place are refused as not run when their server closes', async () => {
  const gate = deferred();
  const first = closing(
    await serve(router({ work: () => gate.promise }), 'tcp://127.0.0.1:0', { limits: { maxConcurrent: 1 } }),
  );
  const client = closing(connect(first.url));
  const calls = [1, 2, 3].map(() => client.call('work').catch((error) => error.ran));
  await expect.poll(() => first.stats.waiting).toBe(2);
  first.close();
  expect(await Promise.all(calls.slice(1))).toEqual([false, false]);
  gate.resolve('done');
  expect(await calls[0]).toBe('done');
});
