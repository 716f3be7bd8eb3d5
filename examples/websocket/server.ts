// npx tsx examples/websocket/server.ts [port] [debug]
// Open http://127.0.0.1:8082 in two tabs and upload a file. Then stop this server, and start it again.
import { router } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { WebSocketServer } from 'trunkline/websocket';
import { accessLog, portOr, run } from '../command-line.ts';
import math from '../math.ts';
import { boardIn } from './board.ts';
import { sendFile } from './files.ts';

const api = router([math, { board: boardIn(process.env.BOARD ?? 'board.log') }]);

// One port has both: plain requests get the page, and calls go over the WebSocket.
const http = new HttpServer([]);
http.socketServer.off('request', http.handler).on('request', sendFile);
const server = new WebSocketServer(api, { server: http, accessLog });
// A WebSocket carries calls both ways, so the server can speak first.
server.on('connected', () => server.notify('joined', { clients: server.peers.length }));
await run(http.listen({ port: portOr(8082) }));
