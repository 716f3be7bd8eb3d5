import { createWriteStream } from 'node:fs';
import { devNull } from 'node:os';
import {
  AccessLogHandler,
  type Client,
  connect,
  type Evaluator,
  method,
  router,
  type ServeOptions,
  serve,
  type UntypedApi,
} from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { methods } from '../methods.ts';
import service from '../service.ts';
import { HOST, type Setup, type Stack } from '../stack.ts';

// Loaded on demand, so that zod weighs on no other measurement.
const application = () => import('../application.ts');

function urlFor({ transport, broker, queue }: Setup): string | URL {
  if (transport !== 'amqp')
    return `${transport === 'tcp' ? 'tcp' : transport === 'websocket' ? 'ws' : 'http'}://${HOST}:0`;
  const url = new URL(broker);
  url.searchParams.set('queue', queue);
  return url;
}

async function evaluatorFor({ variant }: Setup): Promise<Evaluator> {
  if (variant === 'application') {
    const { orderSchema, placeOrder } = await application();
    return router({ placeOrder: method({ params: orderSchema }, placeOrder) });
  }
  if (variant !== 'zod') return service;
  const { z } = await import('zod');
  return router({ add: method({ params: z.tuple([z.number(), z.number()]) }, methods.add) });
}

async function optionsFor({ transport, variant }: Setup): Promise<ServeOptions> {
  if (transport === 'xmlrpc') return { protocol: (await import('trunkline/xmlrpc')).xmlRpc() };
  if (variant === 'application') {
    const { authenticate, countServed } = await application();
    return { middleware: [authenticate, countServed] };
  }
  if (variant === 'middleware') return { middleware: [1, 2, 3].map(() => async (call, next) => await next(call)) };
  if (variant !== 'log' && variant !== 'log-bodies') return {};
  const bodies = variant === 'log-bodies';
  return { accessLog: new AccessLogHandler(createWriteStream(devNull), { requestBody: bodies, responseBody: bodies }) };
}

export async function clientFor<Api = typeof service>(address: string, setup: Setup): Promise<Client<Api>> {
  const { transport, variant, serverFlags } = setup;
  if (transport === 'xmlrpc') return connect<Api>(address, { protocol: (await import('trunkline/xmlrpc')).xmlRpc() });
  if (variant === 'application') {
    const { TOKEN, countMade } = await application();
    return connect<Api>(address, { token: async () => TOKEN, middleware: [countMade], retry: { attempts: 3 } });
  }
  if (transport !== 'process') return connect<Api>(address, { autoBatch: variant === 'packed' });
  const workers = variant === 'two-workers' ? 2 : 1;
  return new ChildProcessClient<Api>(new URL('../service.js', import.meta.url), { workers, execArgv: serverFlags });
}

export default {
  async serve(setup) {
    return (await serve(await evaluatorFor(setup), urlFor(setup), await optionsFor(setup))).url;
  },
  async connect(address, setup) {
    const client = await clientFor<UntypedApi>(address, setup);
    await client.connect();
    const options = setup.variant === 'application' ? { signal: new AbortController().signal } : undefined;
    return { call: (name, params) => client.call(name, params, options), close: () => client.close() };
  },
} satisfies Stack;
