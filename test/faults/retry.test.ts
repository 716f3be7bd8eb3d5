import { once } from 'node:events';
import { connect, router, serve } from 'trunkline';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { deadAddress, fakeHttp, fakeTcp, resultFor } from '../support/fake-servers.ts';

const retry = { attempts: 3, delay: 5 };

async function dropping(times) {
  const server = { seen: 0 };
  server.url = await fakeTcp((call, send, socket) =>
    ++server.seen <= times ? socket.destroy() : send(resultFor(call, 'ok')),
  );
  return server;
}

async function refusing(status, headers) {
  const server = { times: [] };
  server.url = await fakeHttp((call, response) =>
    server.times.push(performance.now()) > 1 ? resultFor(call, 'ok') : void response.writeHead(status, headers).end(),
  );
  return server;
}

it('resends a call that never left until the server is there', async () => {
  const url = `tcp://${await deadAddress()}`;
  const client = closing(connect(url, { retry: { attempts: 1000, delay: 5, maxDelay: 20 } }));
  const call = client.call('one');
  await once(client, 'reconnecting');
  closing(await serve(router({ one: () => 1 }), url));
  expect(await call).toBe(1);
});

it.each([
  ['is off by default', undefined, true, 1],
  ['does not resend a call that may have run', retry, false, 1],
  ['stops after the last attempt', retry, true, 3],
])('%s', async (_, retry, idempotent, attempts) => {
  const server = await dropping(Infinity);
  await expect(closing(connect(server.url, { retry })).call('pay', [], { idempotent })).rejects.toMatchObject({
    code: 'CONNECTION_LOST',
  });
  expect(server.seen).toBe(attempts);
});

it('resends an idempotent call that may have run', async () => {
  const server = await dropping(2);
  expect(await closing(connect(server.url, { retry })).call('read', [], { idempotent: true })).toBe('ok');
});

it('reports a call as sent if any of its attempts was', async () => {
  const server = await serve(router({ die: () => new Promise(() => server.close({ grace: 0 })) }), 'tcp://127.0.0.1:0');
  const call = closing(connect(server.url, { retry })).call('die', [], { idempotent: true });
  await expect(call).rejects.toMatchObject({ code: 'UNREACHABLE', sent: true });
});

it("never resends for a peer's error code", async () => {
  let seen = 0;
  const url = await fakeHttp(({ id }) => ({ jsonrpc: '2.0', error: { code: -32009, message: `${++seen}` }, id }));
  await expect(connect(url, { retry }).call('a', [], { idempotent: true })).rejects.toMatchObject({ message: '1' });
});

it('waits as long as Retry-After says', async () => {
  const server = await refusing(429, { 'retry-after': '1' });
  expect(await connect(server.url, { retry }).call('a')).toBe('ok');
  expect(server.times[1] - server.times[0]).toBeGreaterThan(995);
});

it('gives up at once when the wait would outlast the time-out', async () => {
  const server = await refusing(503, { 'retry-after': new Date(Date.now() + 3_600_000).toUTCString() });
  const error = await connect(server.url, { retry })
    .call('a', [], { idempotent: true })
    .catch((caught) => caught);
  expect([error.status, Math.round(error.retryAfter / 60_000)]).toEqual([503, 60]);
});

it('resends after a 502 only if the call is idempotent', async () => {
  await expect(connect((await refusing(502)).url, { retry }).call('a')).rejects.toMatchObject({ status: 502 });
  expect(await connect((await refusing(502)).url, { retry }).call('a', [], { idempotent: true })).toBe('ok');
});

it('stops waiting when the client is closed', async () => {
  const server = await refusing(429, { 'retry-after': '20' });
  const client = connect(server.url, { retry });
  const call = client.call('a').catch((error) => error);
  await once(client, 'connected');
  await client.close();
  expect(await call).toMatchObject({ code: 'CLOSED' });
});

it('times out a call whose middleware or token function never returns', async () => {
  const never = () => new Promise(() => {});
  for (const options of [{ middleware: [never] }, { token: never }]) {
    await expect(connect('tcp://127.0.0.1:1', { timeout: 20, ...options }).call('a')).rejects.toMatchObject({
      code: 'TIMEOUT',
      sent: false,
    });
  }
});
