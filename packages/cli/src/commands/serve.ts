import { hidePassword, messageOf, type Server } from '@trunkline/core';
import { AccessLogHandler, type ServeOptions, serve as serveAt } from '@trunkline/trunkline';
import { ListenError } from '../failure.ts';
import { divertStdout } from '../service/divert-stdout.ts';
import { loadService, type Service } from '../service/load-service.ts';
import { stopRequested } from '../stop-requested.ts';

const DEFAULT_URL = 'http://127.0.0.1:8080';

export interface ServeFlags {
  listen?: string[];
  stdio?: boolean;
  workers?: number;
  log?: boolean;
}

export async function serve(target: string | undefined, flags: ServeFlags): Promise<void> {
  const { StdioServer } = await import('@trunkline/process');
  const service: Service & { pool?: { close(): Promise<void> } } = await divertStdout(async () => {
    const local = await loadService(target);
    return flags.workers ? (await import('../worker-pool.ts')).inWorkers(local, target, flags.workers) : local;
  });
  const { served, listen, pool } = service;
  const options: ServeOptions = { docs: service.options.discovery !== false, ...service.options };
  if (flags.log) options.accessLog = new AccessLogHandler(process.stderr);
  const urls = flags.listen ?? (flags.stdio ? [] : listen.length > 0 ? listen : [DEFAULT_URL]);
  const servers: Server[] = [];
  const stops: Promise<unknown>[] = [stopRequested()];
  try {
    if (flags.stdio) {
      if (Array.isArray(served)) throw new Error('--stdio needs one evaluator, and not a list of endpoints.');
      const server = new StdioServer(served, options);
      stops.push(new Promise((resolve) => server.once('closing', resolve)));
      servers.push(await server.listen());
    }
    for (const url of urls) servers.push(await listenOn(url, served, options));
    for (const { url } of servers) process.stderr.write(`Listening on ${hidePassword(url)}\n`);
    await Promise.race(stops);
  } finally {
    await Promise.all(servers.map((server) => server.close()));
    await pool?.close();
  }
}

async function listenOn(url: string, served: Service['served'], options: ServeOptions): Promise<Server> {
  try {
    // One set of options serves every URL, and only some of them use TLS.
    return await serveAt(served, url, /^(https|tls|wss|amqps):/i.test(url) ? options : { ...options, tls: undefined });
  } catch (cause) {
    if (cause instanceof TypeError) throw cause;
    const why = messageOf(cause);
    throw new ListenError(why.startsWith('Cannot ') ? why : `Cannot listen on ${hidePassword(url)}: ${why}`, { cause });
  }
}
