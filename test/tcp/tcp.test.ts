import { execFile, spawnSync } from 'node:child_process';
import { connect as connectSocket } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { promisify } from 'node:util';
import { connect, router, serve } from 'trunkline';
import { TcpClient, TcpServer } from 'trunkline/tcp';
import { expect, it } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { certificate } from '../support/certificate.ts';
import { closing, scratch } from '../support/cleanup.ts';
import { fixture, spawnServer } from '../support/processes.ts';
import { lacks } from '../support/programs.ts';

const start = async (options) => closing(await new TcpServer(createService().evaluator, options).listen());
const socketTo = (server) => connectSocket(server.socketServer.address().port, '127.0.0.1').setNoDelay();
const call = (method, params, id = 1, extra = {}) => JSON.stringify({ jsonrpc: '2.0', method, params, id, ...extra });
const replies = async (socket) =>
  (await text(socket))
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => JSON.parse(line));

it('reads a request that comes a byte at a time', async () => {
  const socket = socketTo(await start());
  for (const byte of Buffer.from(`${call('echo', ['é€😀\u2028'])}\n`)) await turn(socket.write(Buffer.of(byte)));
  expect(await replies(socket.end())).toMatchObject([{ result: 'é€😀\u2028' }]);
});

it('takes CRLF, blank and bad lines, and answers a peer that half-closes after a line with no newline', async () => {
  const socket = socketTo(await start());
  socket.write(`\r\n${call('add', [1, 1])}\r\n\n  \nnonsense\n`);
  socket.write(Buffer.from(`${call('echo', ['é'])}\n`, 'latin1'));
  socket.end(call('delay', [300, 'late'], 2));
  expect(await replies(socket)).toMatchObject([
    { result: 2 },
    { error: { code: -32700 } },
    { error: { code: -32700 } },
    { result: 'late' },
  ]);
});

it('ends the stream of a half-closed peer when its window is used up', async () => {
  const socket = socketTo(await start()).end(call('count', {}, 1, { stream: 2 }));
  expect(await replies(socket)).toMatchObject([
    { params: { value: 0 } },
    { params: { value: 1 } },
    { error: { code: -32800 } },
  ]);
});

it('answers a cancel with -32800', async () => {
  const socket = socketTo(await start());
  socket.end(
    '{"jsonrpc":"2.0","method":"hang","params":[1],"id":9007199254740993}\n{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":9007199254740993}}',
  );
  expect(await text(socket)).toMatch(/"code":-32800.*"id":9007199254740993}\n$/);
});

it('opens one connection however many calls wait for it', async () => {
  const server = await start();
  let connections = 0;
  server.socketServer.on('connection', () => connections++);
  const client = closing(new TcpClient(server.url.replace('tcp://', '')));
  await Promise.all(Array.from({ length: 200 }, () => client.call('add', [1, 1])));
  expect(connections).toBe(1);
});

it('notifies every peer, and a listening client comes back by itself', async () => {
  const server = await start();
  const heard = [];
  const clients = ['a', 'b'].map((name) =>
    closing(connect(server.url, { evaluator: router({ news: ([item]) => heard.push(name + item) }) })),
  );
  await Promise.all(clients.map((client) => client.call('nothing')));
  await server.notify('news', [1]);
  await expect.poll(() => heard.sort()).toEqual(['a1', 'b1']);
  await server.close();
  const again = closing(await serve(router({}), server.url));
  again.on('connected', ({ peer }) => peer.notify('news', [2]));
  await expect.poll(() => heard.sort()).toEqual(['a1', 'a2', 'b1', 'b2']);
});

it("serves a Unix socket, takes over a dead server's file and leaves a live one's", async () => {
  const url = `unix://${join(scratch(), 'my api.sock')}`;
  const first = await spawnServer(url);
  await expect(serve(router({}), url)).rejects.toThrow(/in use/);
  await first.kill();
  const server = closing(await serve(createService().evaluator, url));
  expect(await closing(connect(server.url)).call('add', [1, 2])).toBe(3);
});

it.skipIf(lacks('openssl'))('speaks TLS, and refuses a certificate that it does not trust', async () => {
  const tls = certificate();
  const server = closing(await serve(createService().evaluator, 'tls://127.0.0.1:0', { tls }));
  expect(await closing(connect(server.url, { tls: { ca: tls.cert } })).call('add', [1, 2])).toBe(3);
  await expect(closing(connect(server.url)).call('add', [1, 2])).rejects.toMatchObject({
    code: 'UNREACHABLE',
    message: expect.stringContaining('certificate'),
  });
});

it('refuses addresses and options that it cannot use', async () => {
  expect(() => new TcpClient('tcp://localhost')).toThrow(/no port/);
  expect(() => connect('ftp://ann:hunter2@host')).toThrow(/"ftp:\/\/ann:\*\*\*@host": expected a URL with http:/);
  expect(() => connect('tcp://host:1', { timeout: -1 })).toThrow(/timeout must be/);
  expect(() => connect('tcp://host:1', { limits: { maxBytes: 1 } })).toThrow(/Unknown limit "maxBytes"/);
  await expect(serve(router({}), 'tls://127.0.0.1:0')).rejects.toThrow(/needs the tls option/);
  await expect(serve({ add() {} }, 'tcp://127.0.0.1:0')).rejects.toThrow(/Wrap plain functions in router/);
});

// A network namespace of its own is the one place where a test can make loopback drop packets.
const canIsolate = spawnSync('unshare', ['-rn', 'true']).status === 0;

it.skipIf(!canIsolate || lacks('ip', 'iproute2'))(
  'finds a silent dead peer by keep-alive, on both sides',
  async () => {
    const { stdout } = await promisify(execFile)('unshare', [
      '-rn',
      process.execPath,
      '--import',
      'tsx',
      fixture('silent-peer.ts'),
    ]);
    expect(JSON.parse(stdout)).toEqual({ client: 'CONNECTION_LOST', server: ['started a', 'aborted a'] });
  },
  60_000,
);
