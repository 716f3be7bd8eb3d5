import { once } from 'node:events';
import type { Server } from 'node:net';

export type TransportName = 'tcp' | 'process' | 'http' | 'amqp' | 'websocket' | 'xmlrpc';

/** How a run differs from a stack's plainest use. */
export interface Variant {
  /** The calls of one tick share a message. */
  batched?: boolean;
  /** A token, middleware on both sides, a schema, retries and a signal. */
  application?: boolean;
  log?: 'lines' | 'bodies';
  zod?: boolean;
  middleware?: boolean;
  values?: 'rich' | 'superjson';
  workers?: number;
  connections?: number;
  /** In place of the workload's own. */
  inFlight?: number;
  deadlines?: boolean;
  maxConcurrent?: number;
  /** The client's limit. */
  maxInFlight?: number;
}

/** What both ends of one measured pair are told. */
export interface Setup {
  transport: TransportName;
  /** A file in `stacks/`. */
  stack: string;
  variant: Variant;
  broker: string;
  queue: string;
  /** A place for files, not yet made, which is deleted afterwards. */
  folder: string;
  /** Node's flags for a server that the client starts itself. */
  serverFlags: string[];
}

export type Call = (method: string, params: unknown[]) => Promise<unknown>;

export interface Caller {
  call: Call;
  /** Makes calls that give up after `timeout` milliseconds. Only the stacks that are put under overload have it. */
  within?(timeout: number): Call;
  /** Needed only to stop a child process: everything else ends with the client's own. */
  close?(): Promise<unknown>;
}

/** One library's server and client. They never share a process. */
export interface Stack {
  /** Resolves with the address for `connect`. On the `process` transport the client starts its own server. */
  serve(setup: Setup): Promise<string>;
  connect(address: string, setup: Setup): Promise<Caller>;
}

export const HOST = '127.0.0.1';

/** Four times the calls in flight, so that no consumer waits for the broker. */
export const PREFETCH = 1024;

/** The largest batch of Trunkline's `autoBatch`, which the peers that batch are allowed too. */
export const BATCH_SIZE = 128;

/** For piscina and tinypool: one thread, which is sent a task without waiting for the last one's answer. */
export const THREAD_POOL = {
  filename: new URL('./thread-task.js', import.meta.url).href,
  minThreads: 1,
  maxThreads: 1,
  concurrentTasksPerWorker: 256,
};

export async function loadStack(name: string): Promise<Stack> {
  return (await import(`./stacks/${name}.js`)).default;
}

/** Resolves with the port of a server that has been told to listen. */
export async function portOf(server: Server): Promise<string> {
  if (!server.listening) await once(server, 'listening');
  const address = server.address();
  if (typeof address !== 'object' || !address) throw new Error('The server is not listening on a port');
  return `${address.port}`;
}
