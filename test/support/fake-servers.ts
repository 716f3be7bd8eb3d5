import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Listens until the test ends, and resolves with its `host:port`. */
export async function listening(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${server.address().port}`;
}

/** An HTTP server that calls `answer(message, response, request)`. What that returns, if anything, is sent as JSON. */
export async function fakeHttp(answer) {
  const server = createHttpServer(async (request, response) => {
    const reply = await answer(JSON.parse((await text(request)) || 'null'), response, request);
    if (reply !== undefined) response.end(JSON.stringify(reply));
  });
  return `http://${await listening(server)}`;
}

/** A TCP server that calls `answer(message, send, socket)` for each line. */
export async function fakeTcp(answer) {
  const server = createServer((socket) => {
    const send = (reply) => socket.write(`${JSON.stringify(reply)}\n`);
    createInterface({ input: socket })
      .on('line', (line) => answer(JSON.parse(line), send, socket))
      .on('error', () => {});
  });
  return `tcp://${await listening(server)}`;
}

/** A `host:port` on which nothing listens. */
export async function deadAddress() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return `127.0.0.1:${port}`;
}

export const resultFor = ({ id }, result) => ({ jsonrpc: '2.0', result, id });
