import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { WebSocket, WebSocketServer } from 'ws';
import { answer, bareClient } from '../bare-rpc.ts';
import { HOST, portOf, type Stack } from '../stack.ts';

/** Sends a frame for each text. Those of one tick share a write, but go at 4 KB, so that both processes work at once. */
function frameWriter(webSocket: WebSocket, { socket }: IncomingMessage): (text: string) => void {
  const flush = (): void => socket.uncork();
  return (text) => {
    if (!socket.writableCorked) {
      socket.cork();
      process.nextTick(flush);
    }
    webSocket.send(text);
    if (socket.writableLength >= 4096) flush();
  };
}

export default {
  serve() {
    const server = createServer();
    new WebSocketServer({ server }).on('connection', (webSocket, request) => {
      const send = frameWriter(webSocket, request);
      webSocket.on('message', (data) => send(answer(JSON.parse(data.toString()))));
    });
    return portOf(server.listen(0, HOST));
  },
  async connect(port) {
    const webSocket = new WebSocket(`ws://${HOST}:${port}`);
    const [[response]] = await Promise.all([once(webSocket, 'upgrade'), once(webSocket, 'open')]);
    const { call, settle } = bareClient(frameWriter(webSocket, response));
    webSocket.on('message', (data) => settle(JSON.parse(data.toString())));
    return { call };
  },
} satisfies Stack;
