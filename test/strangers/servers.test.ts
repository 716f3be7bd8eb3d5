// Other people's servers, against our client.
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { json } from 'node:stream/consumers';
import jayson from 'jayson/promise/index.js';
import { JSONRPCErrorException, JSONRPCServer } from 'json-rpc-2.0';
import ndjson from 'ndjson';
import { connect, RpcError } from 'trunkline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { closing } from '../support/cleanup.ts';

function methods(refusal) {
  const notes = [];
  return {
    add: async ([a, b]) => a + b,
    greet: async ({ name }) => `Hello, ${name}`,
    list: async () => [1, 2],
    note: async ([text]) => notes.push(text),
    notes: async () => notes,
    refuse: () => Promise.reject(refusal),
    hang: () => new Promise(() => {}),
  };
}

const LIBRARIES = {
  jayson: (scheme) => new jayson.Server(methods({ code: 7, message: 'No', data: [1] }))[scheme](),
  'json-rpc-2.0'(scheme) {
    const server = new JSONRPCServer({ errorListener() {} });
    for (const entry of Object.entries(methods(new JSONRPCErrorException('No', 7, [1])))) server.addMethod(...entry);
    if (scheme === 'http') {
      return createHttpServer(async (request, response) => {
        const reply = await server.receive(await json(request));
        response.writeHead(reply ? 200 : 204).end(reply ? JSON.stringify(reply) : undefined);
      });
    }
    return createServer((socket) =>
      socket.pipe(ndjson.parse()).on('data', async (request) => {
        const reply = await server.receive(request);
        if (reply) socket.write(`${JSON.stringify(reply)}\n`);
      }),
    );
  },
};

describe.each(Object.keys(LIBRARIES).flatMap((name) => ['http', 'tcp'].map((scheme) => [name, scheme])))(
  'a %s server over %s',
  (name, scheme) => {
    async function start(options) {
      const server = LIBRARIES[name](scheme).listen(0, '127.0.0.1');
      onTestFinished(() => void server.close());
      await once(server, 'listening');
      return closing(connect(`${scheme}://127.0.0.1:${server.address().port}`, options));
    }

    it('answers calls by position and by name, and hears notifications', async () => {
      const client = await start();
      expect(await client.call('add', [2, 3])).toBe(5);
      expect(await client.call('greet', { name: 'é😀' })).toBe('Hello, é😀');
      await client.notify('note', ['heard']);
      await expect.poll(() => client.call('notes')).toEqual(['heard']);
    });

    it('has its errors arrive as RpcErrors', async () => {
      const client = await start();
      const error = await client.call('refuse').catch((caught) => caught);
      expect(error).toBeInstanceOf(RpcError);
      expect(error).toMatchObject({ code: 7, message: 'No', data: [1] });
      await expect(client.call('absent')).rejects.toMatchObject({ code: -32601 });
    });

    it('answers a batch, and many calls at once under autoBatch', async () => {
      const client = await start({ autoBatch: true });
      expect(await client.batch([['add', [1, 2], 'a'], ['refuse']])).toMatchObject([
        { id: 'a', result: 3 },
        { error: { code: 7 } },
      ]);
      const numbers = Array.from({ length: 100 }, (_, n) => n);
      expect(await Promise.all(numbers.map((n) => client.call('add', [n, 0])))).toEqual(numbers);
    });

    it('is not put off by metadata, a request for a stream, or a cancel', async () => {
      const client = await start({ token: 'abc' });
      const items = [];
      for await (const item of client.stream('list')) items.push(item);
      expect(items).toEqual([1, 2]);
      await expect(client.call('hang', [], { timeout: 200 })).rejects.toMatchObject({ code: 'TIMEOUT' });
      expect(await client.call('add', [1, 1])).toBe(2);
    });
  },
);
