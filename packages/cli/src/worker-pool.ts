import { extname } from 'node:path';
import { Dispatcher, type Evaluator } from '@trunkline/core';
import { ChildProcessClient } from '@trunkline/process';
import { isRouter } from '@trunkline/router';
import { CONFIG_FILE } from './service/file-names.ts';
import type { Service } from './service/load-service.ts';
import { relayed } from './workers/caller-relay.ts';
import { relayingOptions } from './workers/message-relay.ts';
import { type Part, partsOf } from './workers/parts.ts';
import { PeerRelay } from './workers/peer-relay.ts';

/** The same service with its calls run in child processes, all of which have started. `close` ends them. */
export async function inWorkers(service: Service, target: string | undefined, workers: number): Promise<Service> {
  const parts = partsOf(service);
  const peers = new PeerRelay();
  const pools = new Map<number, ChildProcessClient>();
  const fronts = parts.map((part, index): Part => {
    // These two options hold for a whole process, so an endpoint that has its own needs workers of its own.
    const first = parts.findIndex(
      ({ json, exposeErrors }) => json === part.json && !exposeErrors === !part.exposeErrors,
    );
    const pool = pools.get(first) ?? createPool(parts, first, { target, workers, peers });
    pools.set(first, pool);
    return frontOf(part, index, pool, peers);
  });
  const close = async (): Promise<void> => void (await Promise.all(Array.from(pools.values(), (pool) => pool.close())));
  await Promise.all(Array.from(pools.values(), (pool) => pool.connect()));
  const { served, listen } = service;
  const options = { ...service.options, middleware: undefined, validators: undefined };
  if (Array.isArray(served))
    return { served: served.map((endpoint, at) => ({ ...endpoint, ...fronts[at] })), options, listen, close };
  const { evaluator = served, ...own } = fronts[0] ?? {};
  return { served: evaluator, options: { ...options, ...own }, listen, close };
}

function createPool(
  parts: readonly Part[],
  index: number,
  { target = CONFIG_FILE, workers, peers }: { target: string | undefined; workers: number; peers: PeerRelay },
): ChildProcessClient {
  const limits = parts.map(({ evaluator, limits }) => new Dispatcher(evaluator, { limits }).limits);
  const most = (name: 'maxMessageBytes' | 'maxInFlight' | 'maxQueued'): number =>
    Math.max(...limits.map((each) => each[name]));
  return new ChildProcessClient(new URL(`./cli-worker${extname(import.meta.url)}`, import.meta.url), {
    workers,
    // How long a call may take is up to its caller.
    timeout: 0,
    // The listening process holds callers to the limits. Here a message has its context, base64 and log added.
    limits: {
      maxMessageBytes: 4 * most('maxMessageBytes') + 65_536,
      maxDepth: Infinity,
      maxDigits: Infinity,
      maxInFlight: Infinity,
      maxQueued: most('maxQueued'),
    },
    concurrency: Math.max(1024, most('maxInFlight')),
    json: parts[index]?.json,
    evaluator: peers,
    env: { TRUNKLINE_WORKER_TARGET: target, TRUNKLINE_WORKER_PART: String(index) },
  });
}

/** What stands for a part in the listening process. */
function frontOf(part: Part, index: number, pool: ChildProcessClient, peers: PeerRelay): Part {
  const served = part.evaluator;
  const evaluator: Evaluator = {
    // A broker binds its queue to a router's names.
    ...(isRouter(served) && served),
    describe: undefined,
    evaluate(method, params, context) {
      const ticket = context.peer && peers.ticketOf(context.peer);
      return pool.evaluate(method, params, relayed(context, { part: index, ticket }));
    },
    // The access log is written here, so it must know which methods are sensitive.
    lookup: (method) => (part.protocol ? undefined : served.lookup?.(method)),
  };
  // Middleware runs in the workers, since what it sets does not cross between processes. Discovery comes after it.
  const own = { evaluator, middleware: undefined, validators: part.validators, discovery: true };
  return part.protocol ? { ...own, ...relayingOptions(part, part.protocol) } : own;
}
