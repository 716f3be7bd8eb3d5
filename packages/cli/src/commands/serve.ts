import { hidePassword, messageOf, pickOptions, SERVER_OPTIONS, type Server, TransportError } from '@trunkline/core';
import type { StdioServerOptions } from '@trunkline/process';
import { AccessLogHandler, type ServeOptions, serve as serveAt } from '@trunkline/trunkline';
import { ListenError } from '../failure.ts';
import { divertStdout } from '../service/divert-stdout.ts';
import { loadService, type Service } from '../service/load-service.ts';
import { optionsFor } from '../service/url-options.ts';
import { outliveStdout } from '../stdout.ts';
import { stopRequested } from '../stop-requested.ts';

const DEFAULT_URL = 'http://127.0.0.1:8080';

export interface ServeFlags {
  listen?: string[];
  stdio?: boolean;
  workers?: number;
  log?: boolean;
}

export async function serve(target: string | undefined, flags: ServeFlags): Promise<void> {
  // A handler that prints must not stop the server just because nobody reads it.
  const unread = outliveStdout();
  const { StdioServer } = await import('@trunkline/process');
  const service = await divertStdout(async () => {
    const local = await loadService(target);
    local.options = { docs: local.options.discovery !== false, ...local.options };
    if (flags.log) local.options.accessLog = new AccessLogHandler(process.stderr);
    return flags.workers ? (await import('../worker-pool.ts')).inWorkers(local, target, flags.workers) : local;
  });
  const { served, listen, options } = service;
  const urls = flags.listen ?? (flags.stdio ? [] : listen.length > 0 ? listen : [DEFAULT_URL]);
  const servers: Server[] = [];
  const stops: Promise<unknown>[] = [stopRequested()];
  try {
    const places = urls.map((url) => [url, optionsFor(url, options)] as const);
    if (flags.stdio) {
      if (Array.isArray(served)) throw new Error('--stdio needs one evaluator, and not a list of endpoints.');
      const server = new StdioServer(
        served,
        pickOptions<StdioServerOptions>(options, { ...SERVER_OPTIONS, framing: true }),
      );
      stops.push(new Promise((resolve) => server.once('closing', resolve)));
      servers.push(await server.listen());
    }
    for (const [url, own] of places) servers.push(await listenOn(url, served, own));
    for (const { url } of servers) process.stderr.write(`Listening on ${hidePassword(url)}\n`);
    await Promise.race(stops);
  } finally {
    await Promise.all(servers.map((server) => server.close()));
    await service.close?.();
  }
  if (flags.stdio && unread.aborted)
    throw new TransportError('CONNECTION_LOST', `${unread.reason}, so replies were lost and calls may not have run.`);
}

async function listenOn(url: string, served: Service['served'], options: ServeOptions): Promise<Server> {
  try {
    return await serveAt(served, url, options);
  } catch (cause) {
    if (cause instanceof TypeError) throw cause;
    const why = messageOf(cause);
    throw new ListenError(why.startsWith('Cannot ') ? why : `Cannot listen on ${hidePassword(url)}: ${why}`, { cause });
  }
}
