import type { Writable } from 'node:stream';
import {
  atLeast,
  backoff,
  Client,
  type ClientOptions,
  refuseTypos,
  sleep,
  type Transport,
  type UntypedApi,
} from '@trunkline/core';
import { type Framing, framerFor } from '@trunkline/lines';
import { type Command, type LaunchOptions, launchOf } from './launch.ts';
import { Worker } from './worker.ts';
import { salvage } from './worker-output.ts';

/** What a `ChildProcessClient` takes. */
export interface ChildProcessClientOptions extends ClientOptions, LaunchOptions {
  /** How many processes share the calls. Default 1. */
  workers?: number | undefined;
  /** The most calls that one worker runs at once; the rest wait in this process. Default: `limits.maxInFlight` less one. */
  concurrency?: number | undefined;
  /** Where the workers' own output goes; `false` for nowhere. Default: this process's stderr. */
  output?: Writable | false | undefined;
  /** For a command. Default `'ndjson'`. */
  framing?: Framing | undefined;
}

/** A client whose server is a pool of child processes. They start on first use, and one that dies is replaced. */
export class ChildProcessClient<Api = UntypedApi> extends Client<Api> {
  readonly #workers: Set<Worker>;

  /** `target` is a module whose default export is an Evaluator or a class of one, or else a command. A path is relative to `cwd`. */
  constructor(target: string | URL | Command, options: ChildProcessClientOptions = {}) {
    refuseTypos(options, 'workers concurrency output framing env cwd execArgv');
    const count = Math.floor(atLeast(1, 'workers', options.workers ?? 1));
    const workers = new Set<Worker>();
    super(new Array<Transport>(count).fill(workerTransport(target, options, workers)), options);
    this.#workers = workers;
  }

  /** Also waits until every worker has exited. */
  override async close(): Promise<void> {
    await super.close();
    await Promise.all(Array.from(this.#workers, (worker) => worker.exited));
  }
}

function workerTransport(
  target: string | URL | Command,
  options: ChildProcessClientOptions,
  workers: Set<Worker>,
): Transport {
  const launch = launchOf(target, options);
  const framer = framerFor(launch.isModule ? 'ndjson' : options.framing);
  const output = (): Writable | false => options.output ?? process.stderr;
  /** Workers in a row that died without one answer. */
  let crashes = 0;
  let notBefore = 0;
  const crashed = (): void => {
    notBefore = ++crashes > 1 ? performance.now() + backoff(crashes - 1, 50, 2000) : 0;
  };
  return {
    name: 'process',
    address: launch.name,
    persistent: true,
    concurrency: atLeast(1, 'concurrency', options.concurrency ?? Infinity),
    stray: (line, receiver) => salvage(line, receiver, output()),
    async open(receiver, { signal, limits }) {
      if (notBefore > performance.now()) await sleep(notBefore - performance.now(), signal);
      signal.throwIfAborted();
      let started = false;
      const closed = (cause: unknown): void => {
        if (worker.answered) crashes = 0;
        else if (started) crashed();
        started = false;
        receiver.closed(cause);
      };
      const relay = {
        receive: receiver.receive.bind(receiver),
        drained: () => receiver.drained(),
        ended: receiver.ended.bind(receiver),
        closed,
      };
      const worker: Worker = new Worker(launch, framer, limits, relay, output());
      workers.add(worker);
      void worker.exited.then(() => workers.delete(worker));
      signal.addEventListener('abort', () => worker.close(true));
      try {
        await worker.ready;
      } catch (cause) {
        crashed();
        throw Object.assign(explain(cause), { permanent: true });
      }
      started = true;
      return worker;
    },
  };
}

function explain(cause: unknown): Error {
  const error = cause instanceof Error ? cause : new Error(String(cause));
  // Node lists the arguments there, and they may hold secrets.
  Reflect.deleteProperty(error, 'spawnargs');
  if ('code' in error && error.code === 'ENOENT')
    error.message += '. Is the program installed and on the PATH, and does its cwd exist?';
  return error;
}
