// npx tsx examples/websocket/server.ts [port] [debug]
import { WebSocketServer } from 'trunkline/websocket';
import { accessLog, portOr, run } from '../command-line.ts';
import math from '../math.ts';

const server = new WebSocketServer(math, { accessLog });
// A WebSocket carries calls both ways, so the server can speak first.
server.on('connected', () => server.notify('joined', { clients: server.peers.length }));
await run(server.listen({ port: portOr(8082) }));
