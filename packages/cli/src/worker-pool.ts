import { extname } from 'node:path';
import type { Evaluator } from '@trunkline/core';
import { ChildProcessClient } from '@trunkline/process';
import { relayed } from './caller-relay.ts';
import { CONFIG_FILE } from './service/file-names.ts';
import type { Service } from './service/load-service.ts';

/** The same service with its calls run in child processes, all of which have started. */
export async function inWorkers(
  { served, options, listen }: Service,
  target: string | undefined,
  workers: number,
): Promise<Service & { pool: ChildProcessClient }> {
  if (Array.isArray(served)) throw new Error('--workers needs one evaluator, and not a list of endpoints.');
  const pool = new ChildProcessClient(new URL(`./cli-worker${extname(import.meta.url)}`, import.meta.url), {
    workers,
    // How long a call may take is up to its caller.
    timeout: 0,
    limits: options.limits,
    json: options.json,
    env: { TRUNKLINE_WORKER_TARGET: target ?? CONFIG_FILE },
  });
  await pool.connect();
  const front: Evaluator = {
    evaluate: (method, params, context) => pool.evaluate(method, params, relayed(context)),
    // The access log is written here, so it must know which methods are sensitive.
    lookup: (method) => served.lookup?.(method),
  };
  // Middleware runs in the workers, since the attributes that it sets do not cross between processes.
  return { served: front, options: { ...options, middleware: undefined }, listen, pool };
}
