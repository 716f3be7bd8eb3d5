import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect as connectSocket, createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { connect, router, serve } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CancellationTokenSource } from 'vscode-jsonrpc/node';
import { createService } from '../fixtures/service.ts';
import { closing } from '../support/cleanup.ts';
import { connectionOver, serveOver } from './language-server.mjs';

const framing = 'content-length';
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const LONG_TEXT = `é😀\r\n\r\nContent-Length: 1${'ж'.repeat(100_000)}`;

const OUR_SERVERS = {
  async TCP() {
    const server = closing(await serve(createService().evaluator, 'tcp://127.0.0.1:0', { framing }));
    const socket = connectSocket(server.socketServer.address().port, '127.0.0.1');
    onTestFinished(() => void socket.destroy());
    return [socket, socket];
  },
  stdio() {
    const child = spawn(process.execPath, ['--import', 'tsx', pathOf('../fixtures/service-stdio.ts')], {
      env: { ...process.env, FRAMING: framing },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    onTestFinished(() => void child.kill());
    return [child.stdout, child.stdin];
  },
};

const OUR_CLIENTS = {
  async TCP(options) {
    const server = createServer((socket) => serveOver(socket, socket)).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    return connect(`tcp://127.0.0.1:${server.address().port}`, options);
  },
  stdio: (options) =>
    new ChildProcessClient({ command: process.execPath, args: [pathOf('./language-server.mjs'), '--stdio'] }, options),
};

describe.each(['TCP', 'stdio'])('vscode-jsonrpc as the client, over %s', (transport) => {
  async function start() {
    const connection = connectionOver(...(await OUR_SERVERS[transport]()));
    connection.onRequest('square', (n) => n * n);
    connection.listen();
    onTestFinished(() => connection.dispose());
    return connection;
  }

  it('calls, fails, notifies and is called back', async () => {
    const connection = await start();
    expect(await connection.sendRequest('add', 2, 3)).toBe(5);
    expect(await connection.sendRequest('echo', LONG_TEXT)).toBe(LONG_TEXT);
    await expect(connection.sendRequest('divide', { a: 1, b: 0 })).rejects.toMatchObject({
      code: -32000,
      data: { a: 1 },
    });
    await connection.sendNotification('note', 'heard');
    expect(await connection.sendRequest('events')).toEqual(['heard']);
    expect(await connection.sendRequest('callBack', 'square', [7])).toBe(49);
  });

  it("aborts the handler's signal with its cancellation token, and gets -32800", async () => {
    const connection = await start();
    const source = new CancellationTokenSource();
    const call = connection.sendRequest('hang', 'a', source.token);
    expect(await connection.sendRequest('events')).toEqual(['started a']);
    source.cancel();
    await expect(call).rejects.toMatchObject({ code: -32800 });
    expect(await connection.sendRequest('events')).toEqual(['started a', 'aborted a']);
  });
});

describe.each(['TCP', 'stdio'])('vscode-jsonrpc as the server, over %s', (transport) => {
  const evaluator = router({ square: ([n]) => n * n });
  const start = async () => closing(await OUR_CLIENTS[transport]({ framing, evaluator }));

  it('answers, fails, hears notifications and calls back', async () => {
    const client = await start();
    expect(await client.call('greet', { name: LONG_TEXT })).toBe(`Hello, ${LONG_TEXT}`);
    await expect(client.call('refuse')).rejects.toMatchObject({ code: 7, data: { why: 'because' } });
    await expect(client.call('absent')).rejects.toMatchObject({ code: -32601 });
    await client.notify('note', { text: 'heard' });
    expect(await client.call('events')).toEqual(['heard']);
    expect(await client.call('callBack', { n: 7 })).toBe(49);
  });

  it('has its token cancelled by a signal', async () => {
    const client = await start();
    const controller = new AbortController();
    const call = client.call('hang', {}, { signal: controller.signal });
    expect(await client.call('events')).toEqual(['started']);
    controller.abort(new Error('enough'));
    await expect(call).rejects.toThrow('enough');
    await expect.poll(() => client.call('events')).toEqual(['started', 'cancelled']);
  });

  it('has its token cancelled by a time-out, and stays in use', async () => {
    const client = await start();
    await client.call('events');
    await expect(client.call('hang', {}, { timeout: 1000 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    await expect.poll(() => client.call('events')).toEqual(['started', 'cancelled']);
  });
});
