import { atEndOfTick } from '../runtime/timing.ts';
import type { Transport } from '../seam/transport.ts';
import { pastLimit } from '../wire/limits.ts';
import type { Attempt } from './attempt.ts';
import type { Connection } from './connection.ts';
import { Subchannel, type SubchannelHost, type SubchannelWatcher } from './subchannel.ts';

/** How many milliseconds a share of the queue is kept for a link that is opening. A host may never answer. */
const HEAD_START = { server: 250, worker: 5000 };

/** Gives each attempt to the least busy server that is up, and keeps it queued while none has room. */
export class Balancer implements SubchannelWatcher {
  readonly #subchannels: Subchannel[];
  /** Whether they are copies of one transport, as workers are. */
  readonly #isPool: boolean;
  readonly #host: SubchannelHost;
  /** The subchannel, if there is just one. */
  readonly #only: Subchannel | undefined;
  /** Where the search starts, so that servers which are equally busy take turns. */
  #turn = 0;
  #pumping = false;
  #scheduled = false;

  constructor(transports: readonly Transport[], host: SubchannelHost) {
    this.#host = host;
    this.#isPool = transports.every((transport) => transport === transports[0]);
    const headStart = transports.length === 1 ? 0 : this.#isPool ? HEAD_START.worker : HEAD_START.server;
    this.#subchannels = transports.map((transport) => new Subchannel(transport, host, this, headStart));
    this.#only = transports.length === 1 ? this.#subchannels[0] : undefined;
  }

  submit(attempt: Attempt): void {
    const { queue, limits } = this.#host;
    const connection = this.#only?.connection;
    if (queue.size === 0 && connection?.ready && !(attempt.batch && connection.batches)) {
      connection.send(attempt);
    } else if (queue.size >= limits.maxQueued) {
      attempt.fail('OVERLOADED', `the queue of unsent calls ${pastLimit('maxQueued', limits)}`);
    } else {
      queue.push(attempt);
      if (attempt.batch) this.vacated();
      else this.#pump();
    }
  }

  /** Reaches any one of several servers, or all of a pool's workers. */
  async connect(signal: AbortSignal): Promise<void> {
    const checks = this.#subchannels.map((each) => each.verify(signal));
    await (this.#isPool ? Promise.all(checks) : Promise.any(checks).catch(({ errors }) => Promise.reject(errors[0])));
  }

  async close(): Promise<void> {
    await Promise.all(this.#subchannels.map((each) => each.close()));
  }

  /** Not at once: calls that end together, as by one signal, must all have left the queue first. */
  vacated(): void {
    if (this.#scheduled || this.#host.queue.size === 0) return;
    this.#scheduled = true;
    atEndOfTick(() => {
      this.#scheduled = false;
      this.#pump();
    });
  }

  changed({ connection }: Subchannel): void {
    if (connection?.batches) this.vacated();
    else this.#pump();
  }

  /** A call is unreachable once every server has failed since it was made. Until then it waits for one that has not. */
  failed({ transport }: Subchannel, cause: unknown, unsent: Attempt[]): void {
    const { queue } = this.#host;
    const allFailedAt = Math.min(...this.#subchannels.map((each) => each.health.failedAt));
    const reject = (attempt: Attempt): void =>
      attempt.fail('UNREACHABLE', undefined, { cause, address: transport.address });
    for (const attempt of unsent) {
      if (attempt.started <= allFailedAt) reject(attempt);
      else queue.push(attempt);
    }
    if (!this.#subchannels.some((each) => each.connection)) {
      while (queue.first && queue.first.started <= allFailedAt) reject(queue.first);
    }
    this.vacated();
  }

  #pump(): void {
    if (this.#pumping) return;
    const { queue } = this.#host;
    this.#pumping = true;
    while (queue.first) {
      const connection = this.#pick(queue.first);
      // Opening a link tells listeners, and one of them may have ended that call.
      const attempt = queue.first;
      if (!connection || !attempt) break;
      queue.remove(attempt);
      connection.send(attempt);
    }
    this.#pumping = false;
  }

  #pick(attempt: Attempt): Connection | undefined {
    const candidates = this.#only ? this.#subchannels : this.#candidates(attempt);
    let best: Connection | undefined;
    let starting = 0;
    this.#turn++;
    for (let step = 0; step < candidates.length; step++) {
      const subchannel = candidates[(this.#turn + step) % candidates.length];
      const connection = subchannel?.connection;
      if (connection) {
        if (connection.ready && (!best || connection.busy < best.busy)) best = connection;
      } else if (subchannel) {
        subchannel.open();
        if (subchannel.expected) starting++;
      }
    }
    // A link that is starting is due its share, or the first to open would take a whole burst.
    return best && this.#host.queue.size > starting * best.busy ? best : undefined;
  }

  /** The servers that are up. If none is, those that have not failed since `attempt` was made, or else the open ones. */
  #candidates(attempt: Attempt): Subchannel[] {
    const all = this.#subchannels;
    if (all.every(({ health }) => health.retryAt === 0)) return all;
    const now = performance.now();
    const up = all.filter(({ health }) => health.retryAt <= now);
    if (up.some((each) => each.connection)) return up;
    const untried = all.filter(({ health }) => health.failedAt < attempt.started);
    if (untried.length > 0) return untried;
    const open = all.filter((each) => each.connection);
    return open.length > 0 ? open : all;
  }
}
