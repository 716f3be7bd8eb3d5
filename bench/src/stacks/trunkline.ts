import { createWriteStream, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  AccessLogHandler,
  type Client,
  type ClientOptions,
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

// What only some variants need is imported on demand, so that it weighs on no other measurement.

function urlFor({ transport, broker, queue }: Setup): string | URL {
  if (transport !== 'amqp')
    return `${transport === 'tcp' ? 'tcp' : transport === 'websocket' ? 'ws' : 'http'}://${HOST}:0`;
  const url = new URL(broker);
  url.searchParams.set('queue', queue);
  return url;
}

async function evaluatorFor({ variant }: Setup): Promise<Evaluator> {
  if (variant.application) return (await import('../application-worker.ts')).default;
  if (!variant.zod) return service;
  const { z } = await import('zod');
  return router({ add: method({ params: z.tuple([z.number(), z.number()]) }, methods.add) });
}

/** The options on which both sides must agree. */
async function formatFor({ transport, variant }: Setup) {
  if (transport === 'xmlrpc') return { protocol: (await import('trunkline/xmlrpc')).xmlRpc() };
  return variant.values === 'superjson' ? { json: (await import('superjson')).default } : {};
}

async function serverOptionsFor(setup: Setup): Promise<ServeOptions> {
  const { application, middleware, maxConcurrent, log } = setup.variant;
  if (application) return (await import('../application-worker.ts')).serverOptions;
  if (middleware) return { middleware: [1, 2, 3].map(() => async (call, next) => await next(call)) };
  if (maxConcurrent) return { limits: { maxConcurrent } };
  if (!log) return formatFor(setup);
  mkdirSync(setup.folder);
  const file = createWriteStream(join(setup.folder, 'access.log'));
  return { accessLog: new AccessLogHandler(file, { requestBody: log === 'bodies', responseBody: log === 'bodies' }) };
}

async function clientOptionsFor({ variant }: Setup): Promise<ClientOptions> {
  const { application, batched, deadlines, maxInFlight, values } = variant;
  const options: ClientOptions = {
    autoBatch: batched,
    deadlines,
    limits: { maxInFlight },
    values: values === 'rich' ? values : undefined,
  };
  if (!application) return options;
  const { TOKEN, countMade } = await import('../application.ts');
  return { ...options, token: async () => TOKEN, middleware: [countMade], retry: { attempts: 3 } };
}

export async function clientFor<Api = typeof service>(address: string, setup: Setup): Promise<Client<Api>> {
  const options = await clientOptionsFor(setup);
  if (setup.transport !== 'process') return connect<Api>(address, { ...options, ...(await formatFor(setup)) });
  const { application, workers, maxConcurrent } = setup.variant;
  const module = new URL(application ? '../application-worker.js' : '../service.js', import.meta.url);
  return new ChildProcessClient<Api>(module, {
    ...options,
    workers,
    concurrency: maxConcurrent,
    execArgv: setup.serverFlags,
  });
}

export default {
  async serve(setup) {
    return (await serve(await evaluatorFor(setup), urlFor(setup), await serverOptionsFor(setup))).url;
  },
  async connect(address, setup) {
    const client = await clientFor<UntypedApi>(address, setup);
    await client.connect();
    const options = setup.variant.application ? { signal: new AbortController().signal } : undefined;
    return {
      call: (name, params) => client.call(name, params, options),
      within: (timeout) => (name, params) => client.call(name, params, { timeout }),
      close: () => client.close(),
    };
  },
} satisfies Stack;
