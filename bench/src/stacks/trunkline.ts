import { createWriteStream } from 'node:fs';
import { devNull } from 'node:os';
import {
  AccessLogHandler,
  type Client,
  connect,
  type Evaluator,
  type ServeOptions,
  serve,
  type UntypedApi,
} from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { methods } from '../methods.ts';
import service from '../service.ts';
import { HOST, type Setup, type Stack } from '../stack.ts';

function urlFor({ transport, broker, queue }: Setup): string | URL {
  if (transport !== 'amqp')
    return `${transport === 'tcp' ? 'tcp' : transport === 'websocket' ? 'ws' : 'http'}://${HOST}:0`;
  const url = new URL(broker);
  url.searchParams.set('queue', queue);
  return url;
}

async function evaluatorFor({ variant }: Setup): Promise<Evaluator> {
  if (variant !== 'zod') return service;
  const [{ z }, { method, router }] = await Promise.all([import('zod'), import('trunkline')]);
  return router({ add: method({ params: z.tuple([z.number(), z.number()]) }, methods.add) });
}

async function optionsFor({ transport, variant }: Setup): Promise<ServeOptions> {
  if (transport === 'xmlrpc') return { protocol: (await import('trunkline/xmlrpc')).xmlRpc() };
  if (variant === 'middleware') return { middleware: [1, 2, 3].map(() => async (call, next) => await next(call)) };
  if (variant !== 'log' && variant !== 'log-bodies') return {};
  const bodies = variant === 'log-bodies';
  return { accessLog: new AccessLogHandler(createWriteStream(devNull), { requestBody: bodies, responseBody: bodies }) };
}

export async function clientFor<Api = typeof service>(address: string, setup: Setup): Promise<Client<Api>> {
  const { transport, variant, serverFlags } = setup;
  if (transport === 'xmlrpc') return new (await import('trunkline/xmlrpc')).XmlRpcClient<Api>(address);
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
    return { call: (method, params) => client.call(method, params), close: () => client.close() };
  },
} satisfies Stack;
