import { createTRPCUntypedClient, httpBatchLink, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { type AnyParams, methods } from '../methods.ts';
import { BATCH_SIZE, HOST, portOf, type Stack } from '../stack.ts';

const t = initTRPC.create({ isDev: false });
const unchecked = t.procedure.input((input): AnyParams => Object(input));
// Mutations, since a query carries its input in the URL.
const router = t.router({
  add: unchecked.mutation(({ input }) => methods.add(input)),
  echo: unchecked.mutation(({ input }) => methods.echo(input)),
});

export default {
  async serve() {
    const server = createHTTPServer({ router });
    server.keepAliveTimeout = 600_000;
    return `http://${HOST}:${await portOf(server.listen(0, HOST))}`;
  },
  async connect(url, { variant }) {
    const link = variant.batched ? httpBatchLink({ url, maxItems: BATCH_SIZE }) : httpLink({ url });
    const client = createTRPCUntypedClient({ links: [link] });
    return { call: (method, params) => client.mutation(method, params) };
  },
} satisfies Stack;
