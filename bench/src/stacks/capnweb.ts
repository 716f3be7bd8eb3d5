import { createServer } from 'node:http';
import { newWebSocketRpcSession, RpcTarget } from 'capnweb';
import { WebSocket, WebSocketServer } from 'ws';
import { type AnyParams, methods } from '../methods.ts';
import { HOST, portOf, type Stack } from '../stack.ts';

// It expects the global one, which Node 20 lacks.
Object.assign(globalThis, { WebSocket });

class Api extends RpcTarget {
  add(params: AnyParams): unknown {
    return methods.add(params);
  }

  echo(params: AnyParams): unknown {
    return methods.echo(params);
  }
}

export default {
  serve() {
    const server = createServer();
    // Its types ask for a browser's WebSocket, of which ws has all that it uses.
    new WebSocketServer({ server }).on('connection', (socket) => newWebSocketRpcSession(Object(socket), new Api()));
    return portOf(server.listen(0, HOST));
  },
  async connect(port) {
    const api = newWebSocketRpcSession<Record<'add' | 'echo', (params: unknown) => unknown>>(`ws://${HOST}:${port}`);
    return { call: (method, params) => (method === 'add' ? api.add(params) : api.echo(params)) };
  },
} satisfies Stack;
