import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { connect as connectSocket } from 'node:net';
import { AccessLogHandler, connect, Dispatcher, router, serve } from 'trunkline';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createService, deferred } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';
import { fakeHttp, fakeTcp, resultFor } from '../support/fake-servers.ts';

const request = (method, params, id) => ({ jsonrpc: '2.0', method, params, id });

it('answers -32603 whatever a handler throws', async () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const touchy = Object.defineProperty(new Error(), 'message', { get: () => proxy.anything });
  for (const thrown of [undefined, null, 1n, Symbol(), Object.create(null), proxy, touchy]) {
    const evaluate = () => {
      throw thrown;
    };
    const reply = await new Dispatcher({ evaluate }, { exposeErrors: true, onError() {} }).process(
      JSON.stringify(request('a', [], 1)),
    );
    expect(JSON.parse(reply).error.code).toBe(-32603);
  }
});

it('survives a file stream that fails to open after its call was cancelled', async () => {
  const made = deferred();
  const late = async (_, { signal }) => {
    await once(signal, 'abort');
    const file = createReadStream('/no/such/file');
    file.on('close', () => made.resolve(file));
    return file;
  };
  const client = closing(connect(closing(await serve(router({ late }), 'tcp://127.0.0.1:0')).url));
  await client.connect();
  await expect(client.call('late', [], { timeout: 100 })).rejects.toMatchObject({ code: 'TIMEOUT' });
  expect((await made.promise).destroyed).toBe(true);
});

it('runs only the notifications of a batch that was held back when its caller left', async () => {
  const { evaluator } = createService();
  const events = () => evaluator.evaluate('events', [], {});
  const server = await serve(evaluator, 'tcp://127.0.0.1:0', { limits: { maxInFlight: 1 } });
  const socket = connectSocket(new URL(server.url).port, '127.0.0.1').on('error', () => {});
  socket.write(
    `${JSON.stringify(request('hang', ['a'], 1))}\n${JSON.stringify([request('hang', ['b'], 2), request('note', ['told'])])}\n`,
  );
  await expect.poll(events).toEqual(['started a']);
  await server.peers[0].notify('wake');
  socket.resetAndDestroy();
  await expect.poll(() => server.notify('wake').then(events)).toEqual(['started a', 'aborted a', 'told']);
  await server.close({ grace: Infinity });
});

it('does not give a call the error that an earlier notification drew', async () => {
  const url = await fakeTcp((call, send, socket) => {
    if (call.method === 'last') socket.destroy();
    else if (call.id)
      for (const reply of [{ jsonrpc: '2.0', error: { code: -32601, message: 'No' }, id: null }, resultFor(call, 'ok')])
        send(reply);
  });
  const client = closing(connect(url));
  await client.notify('unknown');
  expect(await client.call('first')).toBe('ok');
  await expect(client.call('last')).rejects.toMatchObject({ code: 'CONNECTION_LOST' });
});

it('frees the connection of an HTTP stream that arrives all at once', async () => {
  const sockets = new Set();
  const url = await fakeHttp((call, response, { socket }) => {
    sockets.add(socket);
    const lines = [...Array(50).fill(request('$/item', { id: call.id, value: 1 })), resultFor(call, null)];
    response
      .writeHead(200, { 'content-type': 'application/x-ndjson' })
      .end(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  });
  const client = connect(url);
  for (let n = 0; n < 10; n++) for await (const _ of client.stream('all'));
  expect(sockets.size).toBeLessThanOrEqual(3);
});

it("drops the request of an HTTP client's connect() that timed out", async () => {
  const dropped = deferred();
  const url = await fakeHttp((_, __, { socket }) => void socket.on('close', () => dropped.resolve('dropped')));
  await expect(connect(url, { timeout: 1500 }).connect()).rejects.toMatchObject({ code: 'TIMEOUT' });
  expect(await dropped.promise).toBe('dropped');
});

it('logs a long URL that is made to stall a regular expression', async () => {
  const entries = [];
  const server = closing(
    await serve(router({}), 'http://127.0.0.1:0', {
      accessLog: new AccessLogHandler((_, entry) => entries.push(entry)),
    }),
  );
  await fetch(`${server.url}/${'?key'.repeat(3900)}`);
  expect(entries[0].uri).toHaveLength(501);
});

it('sets no timer in the past for a call that is late before it leaves', async () => {
  const { url } = closing(await serve(createService().evaluator, 'tcp://127.0.0.1:0'));
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const slowToWrite = { toJSON: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20) };
  await closing(connect(url))
    .call('echo', [slowToWrite], { timeout: 1 })
    .catch(() => {});
  expect(timers.mock.calls.map(([, delay]) => delay).filter((delay) => delay < 0)).toEqual([]);
});
