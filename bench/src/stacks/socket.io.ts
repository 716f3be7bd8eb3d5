import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { io } from 'socket.io-client';
import { invoke } from '../methods.ts';
import { HOST, portOf, type Stack } from '../stack.ts';

export default {
  serve() {
    const server = createServer();
    new Server(server, { transports: ['websocket'], maxHttpBufferSize: 2 ** 24 }).on('connection', (socket) => {
      for (const method of ['add', 'echo']) socket.on(method, (params, reply) => reply(invoke(method, params)));
    });
    return portOf(server.listen(0, HOST));
  },
  async connect(port) {
    const socket = io(`ws://${HOST}:${port}`, { transports: ['websocket'] });
    await new Promise<void>((resolve, reject) => socket.once('connect', resolve).once('connect_error', reject));
    return { call: (method, params) => socket.emitWithAck(method, params) };
  },
} satisfies Stack;
