import { byteLength } from './bytes.ts';
import type { Body } from './messages.ts';
import { invalidRequest, type RpcError } from './rpc-error.ts';

/** The bounds that keep one peer from exhausting a process. `Infinity` lifts one. */
export interface Limits {
  /** The size of one message. Default 16 MiB. */
  maxMessageBytes: number;
  /** The entries in one batch. Default 1000. */
  maxBatch: number;
  /** How deep a request's arrays and objects nest. Default 256. */
  maxDepth: number;
  /** The digits of a bigint, with `values: 'rich'`. Default 4096. */
  maxDigits: number;
  /** The calls that run at once on one connection. Default 1024. */
  maxInFlight: number;
  /** The calls that wait to be sent in one client. Default 100 000. */
  maxQueued: number;
  /** The handlers that run at once in a whole server. The rest wait. Default: no limit. */
  maxConcurrent: number;
  /** How many milliseconds a call may wait to start. Default: no limit. */
  maxWait: number;
  /** The memory that requests and unsent replies hold in a whole server. Default: a quarter of the heap limit. */
  maxHeldBytes: number;
  /** The connections that a server keeps. Default: no limit. */
  maxConnections: number;
  /** How many milliseconds a request that has begun to arrive may stall. Default 30 000. */
  maxStall: number;
}

const DEFAULTS: Omit<Limits, 'maxHeldBytes'> = {
  maxMessageBytes: 16_777_216,
  maxBatch: 1000,
  maxDepth: 256,
  maxDigits: 4096,
  maxInFlight: 1024,
  maxQueued: 100_000,
  maxConcurrent: Infinity,
  maxWait: Infinity,
  maxConnections: Infinity,
  maxStall: 30_000,
};

export function resolveLimits(given: Partial<Limits> = {}, maxHeldBytes = Infinity): Limits {
  const limits = { ...DEFAULTS, maxHeldBytes };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) {
      throw new TypeError(`Unknown limit "${name}": the limits are ${Object.keys(limits).join(', ')}`);
    }
    if (value !== undefined) limits[name as keyof Limits] = atLeast(1, `limits.${name}`, value);
  }
  return limits;
}

/** Returns a numeric option, or throws an error that names it. */
export function atLeast(least: number, name: string, value: unknown): number {
  if (typeof value === 'number' && value >= least) return value;
  throw new TypeError(`${name} must be a number, ${least} or more, but is ${String(value)}`);
}

export function pastLimit(name: keyof Limits, limits: Limits): string {
  return `exceeds limits.${name} (${limits[name]})`;
}

/** The -32600 refusal of a message that is past one of the limits. */
export function limitError(name: keyof Limits, limits: Limits): RpcError {
  return invalidRequest(`the message ${pastLimit(name, limits)}`);
}

export function fits(body: Body, maxBytes: number): boolean {
  // A UTF-16 unit takes three bytes at most, so most messages need no counting.
  return body.length * 3 <= maxBytes || (body.length <= maxBytes && byteLength(body) <= maxBytes);
}
