import type { Writable } from 'node:stream';
import { atLeast, CLIENT_OPTIONS, type ClientOptions, checkClientOptions, type Transport } from '@trunkline/core';
import type { Framing } from '@trunkline/lines';
import type { LaunchOptions } from './launch.ts';

/** What a `ChildProcessClient` takes. */
export interface ChildProcessClientOptions extends ClientOptions, LaunchOptions {
  /** How many processes share the calls, or the least and the most for a pool that grows and shrinks. Default 1. */
  workers?: number | { min?: number | undefined; max: number } | undefined;
  /** After how many idle milliseconds a worker past `workers.min` leaves. Default 30 000. */
  idleTimeout?: number | undefined;
  /** When a worker is replaced, between calls. Default: never. */
  recycle?: RecycleOptions | undefined;
  /** With `'on-failure'`, a program that exits with code 0 stays down until the next call. Default `'always'`. */
  restart?: 'always' | 'on-failure' | undefined;
  /** The most calls that one worker runs at once; the rest wait in this process. Default: `limits.maxInFlight` less one. */
  concurrency?: number | undefined;
  /** Where the workers' own output goes; `false` for nowhere. Default: this process's stderr. */
  output?: Writable | false | undefined;
  /** For a command. Default `'ndjson'`. */
  framing?: Framing | undefined;
}

/** When a worker has had its time. */
export interface RecycleOptions {
  /** After this many calls. */
  calls?: number | undefined;
  /** Once it has this many bytes resident. */
  memory?: number | undefined;
}

/** Checks a pool's options, and returns its size. */
export function poolOf(options: ChildProcessClientOptions): NonNullable<Transport['pool']> {
  checkClientOptions('new ChildProcessClient()', options, {
    ...CLIENT_OPTIONS,
    workers: 'strict',
    concurrency: 'strict',
    output: 'strict',
    framing: 'strict',
    env: 'strict',
    cwd: 'strict',
    execArgv: 'strict',
    idleTimeout: true,
    recycle: true,
    restart: true,
  });
  const { workers = 1, recycle = {}, restart = 'always' } = options;
  checkClientOptions('recycle', recycle, { calls: 'strict', memory: 'strict' });
  atLeast(1, 'recycle.calls', recycle.calls ?? 1);
  atLeast(1, 'recycle.memory', recycle.memory ?? 1);
  if (recycle.memory !== undefined && process.platform === 'win32')
    throw new TypeError(
      "recycle.memory does not work on Windows, which does not show a child's memory. Use recycle.calls",
    );
  if (restart !== 'always' && restart !== 'on-failure')
    throw new TypeError(`restart must be 'always' or 'on-failure', but is ${String(restart)}`);
  const idleTimeout = atLeast(1, 'idleTimeout', options.idleTimeout ?? 30_000);
  if (typeof workers !== 'object') {
    const count = Math.floor(atLeast(1, 'workers', workers));
    return { min: count, max: count, idleTimeout };
  }
  checkClientOptions('workers', workers, { min: 'strict', max: 'strict' });
  const min = Math.floor(atLeast(0, 'workers.min', workers.min ?? 1));
  return { min, max: Math.floor(atLeast(Math.max(min, 1), 'workers.max', workers.max)), idleTimeout };
}
