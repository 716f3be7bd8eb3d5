import { type Limits, resolveLimits } from '../wire/limits.ts';
import type { RpcError } from '../wire/rpc-error.ts';
import { Admission } from './admission.ts';
import { MemoryBudget } from './memory-budget.ts';
import { Transfers } from './transfers.ts';

/** What a server is doing now, and what it has turned away so far. */
export interface ServerStats {
  /** Handlers that have not ended, cancelled ones included. */
  running: number;
  /** Calls that have arrived and not started. */
  waiting: number;
  /** Open streams and subscriptions. They do not count as running. */
  streams: number;
  /** About how much memory requests and unsent replies hold. */
  heldBytes: number;
  /** How many calls and connections it has refused, since it started. */
  refused: number;
  /** How many callers it has cut off for stalling or for not reading, since it started. */
  dropped: number;
}

/** The limits that hold for a whole server. */
const SHARED = ['maxConcurrent', 'maxWait', 'maxHeldBytes', 'maxConnections'] as const;

/** What all of one server's endpoints share. */
export class Load {
  /** Of each limit in `SHARED`, the lowest that any endpoint has. */
  readonly limits = resolveLimits();
  readonly budget = new MemoryBudget(Infinity);
  readonly admission = new Admission(this.limits, this.budget);
  readonly transfers = new Transfers(this.budget);
  streams = 0;
  refused = 0;
  #dropped = 0;

  constructor(readonly onDropped?: (address: string | undefined, cause: RpcError) => void) {}

  get stats(): ServerStats {
    const { running, waiting } = this.admission;
    const { budget, streams, refused } = this;
    const heldBytes = Math.round(budget.held);
    return { running, waiting: waiting + budget.backlog, streams, heldBytes, refused, dropped: this.#dropped };
  }

  /** Takes on an endpoint's limits. */
  tighten(limits: Limits): void {
    for (const name of SHARED) this.limits[name] = Math.min(this.limits[name], limits[name]);
    this.budget.limit = this.limits.maxHeldBytes;
  }

  dropped(address: string | undefined, cause: RpcError): void {
    this.#dropped++;
    this.onDropped?.(address, cause);
  }
}
