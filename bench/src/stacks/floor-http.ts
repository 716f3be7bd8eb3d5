import { createServer } from 'node:http';
import { Pool } from 'undici';
import { answer, bareClient } from '../bare-rpc.ts';
import { HOST, portOf, type Stack } from '../stack.ts';

const headers = { 'content-type': 'application/json' };

export default {
  serve() {
    const server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
      const chunks: Buffer[] = [];
      request.on('data', (chunk) => chunks.push(chunk));
      request.on('end', () => {
        const body = answer(JSON.parse(Buffer.concat(chunks).toString()));
        response.writeHead(200, ['content-type', 'application/json', 'content-length', Buffer.byteLength(body)]);
        response.end(body);
      });
    });
    return portOf(server.listen(0, HOST));
  },
  async connect(port) {
    const pool = new Pool(`http://${HOST}:${port}`, { headersTimeout: 0, bodyTimeout: 0 });
    const { call, settle } = bareClient((body) => {
      const chunks: Buffer[] = [];
      pool.dispatch(
        { path: '/', method: 'POST', headers, body },
        {
          onConnect() {},
          onHeaders: () => true,
          onData: (chunk) => chunks.push(chunk) > 0,
          onComplete: () => settle(JSON.parse(Buffer.concat(chunks).toString())),
          onError(error) {
            console.error(error);
            process.exit(1);
          },
        },
      );
    });
    return { call };
  },
} satisfies Stack;
