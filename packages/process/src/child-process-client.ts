import type { Writable } from 'node:stream';
import {
  asError,
  atLeast,
  backoff,
  Client,
  type Evaluator,
  sleep,
  type Transport,
  type UntypedApi,
  type ValuesFor,
} from '@trunkline/core';
import { framerFor } from '@trunkline/lines';
import { type Command, launchOf } from './launch.ts';
import { type ChildProcessClientOptions, poolOf } from './pool-options.ts';
import { lookUpIn, type SensitiveNames } from './sensitive-methods.ts';
import { Worker, WorkerExitError } from './worker.ts';
import { salvage } from './worker-output.ts';

/** A module's link is the only way to its worker, so it must have room for more than one of a gateway's callers. */
const MODULE_IN_FLIGHT = 16_384;

/** What a client and its transport share. */
interface Pool {
  readonly workers: Set<Worker>;
  /** Unknown until a module has loaded. */
  sensitive: SensitiveNames;
}

/** A client whose server is a pool of child processes. They start on first use, and one that dies is replaced. */
export class ChildProcessClient<Api = UntypedApi> extends Client<Api> {
  readonly #pool: Pool;

  /** `target` is a module whose default export is an Evaluator or a class of one, or else a command. A path is relative to `cwd`. */
  constructor(target: string | URL | Command, options?: Omit<ChildProcessClientOptions, 'values'>);
  constructor(target: string | URL | Command, options: ChildProcessClientOptions & ValuesFor<Api>);
  constructor(target: string | URL | Command, options: ChildProcessClientOptions = {}) {
    const size = poolOf(options);
    const pool: Pool = { workers: new Set(), sensitive: null };
    const transport = { ...workerTransport(target, options, pool), pool: size };
    const maxInFlight = options.limits?.maxInFlight ?? (transport.knowsExtensions ? MODULE_IN_FLIGHT : undefined);
    super(transport, { ...options, limits: { ...options.limits, maxInFlight } });
    this.#pool = pool;
  }

  /** Tells a server's log which of a module's methods are sensitive. Until a worker has started, all count as such. */
  lookup(method: string): ReturnType<NonNullable<Evaluator['lookup']>> {
    return lookUpIn(this.#pool.sensitive, method);
  }

  /** Also waits until every worker has exited. */
  override async close(): Promise<void> {
    await super.close();
    await Promise.all(Array.from(this.#pool.workers, (worker) => worker.exited));
  }
}

function workerTransport(target: string | URL | Command, options: ChildProcessClientOptions, pool: Pool): Transport {
  const { workers } = pool;
  const launch = launchOf(target, options);
  if (!launch.isModule) pool.sensitive = [];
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
    knowsExtensions: launch.isModule,
    impliedTimeLeft: launch.impliedTimeLeft,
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
        const isDone = options.restart === 'on-failure' && cause instanceof WorkerExitError && cause.exitCode === 0;
        receiver.closed(isDone ? Object.assign(cause, { permanent: true }) : cause);
      };
      const relay = {
        receive: receiver.receive.bind(receiver),
        drained: () => receiver.drained(),
        ended: receiver.ended.bind(receiver),
        closed,
      };
      const worker: Worker = new Worker(launch, framer, limits, relay, output(), options.recycle);
      workers.add(worker);
      void worker.exited.then(() => workers.delete(worker));
      signal.addEventListener('abort', () => worker.close(true));
      try {
        pool.sensitive = await worker.ready;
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
  const error = asError(cause);
  // Node lists the arguments there, and they may hold secrets.
  Reflect.deleteProperty(error, 'spawnargs');
  if ('code' in error && error.code === 'ENOENT')
    error.message += '. Is the program installed and on the PATH, and does its cwd exist?';
  return error;
}
