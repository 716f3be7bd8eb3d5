import { createServer } from 'node:http';
import { RPCLink } from '@orpc/client/fetch';
import { BatchLinkPlugin } from '@orpc/client/plugins';
import { os, type } from '@orpc/server';
import { RPCHandler } from '@orpc/server/node';
import { BatchHandlerPlugin } from '@orpc/server/plugins';
import { methods } from '../methods.ts';
import type { Page } from '../rows.ts';
import { BATCH_SIZE, HOST, portOf, type Stack } from '../stack.ts';

const router = {
  add: os.input(type<[number, number]>()).handler(({ input }) => methods.add(input)),
  echo: os.input(type<[Page]>()).handler(({ input }) => methods.echo(input)),
};

export default {
  async serve({ variant }) {
    const plugins = variant.batched ? [new BatchHandlerPlugin({ maxSize: BATCH_SIZE })] : [];
    const handler = new RPCHandler(router, { plugins });
    const server = createServer({ keepAliveTimeout: 600_000 }, (request, response) =>
      handler.handle(request, response),
    );
    return `http://${HOST}:${await portOf(server.listen(0, HOST))}`;
  },
  async connect(url, { variant }) {
    const everyCall = { condition: () => true, context: {} };
    const plugins = variant.batched
      ? [new BatchLinkPlugin({ groups: [everyCall], maxSize: BATCH_SIZE, mode: 'buffered' })]
      : [];
    const link = new RPCLink({ url, plugins });
    return { call: (method, params) => link.call([method], params, { context: {} }) };
  },
} satisfies Stack;
