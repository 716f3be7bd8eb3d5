import { atEndOfTick } from '../runtime/timing.ts';
import type { Transport } from '../seam/transport.ts';
import { pastLimit } from '../wire/limits.ts';
import { type RpcError, refusal } from '../wire/rpc-error.ts';
import type { Attempt } from './attempt.ts';
import type { Connection } from './connection.ts';
import type { Subchannel, SubchannelHost, SubchannelWatcher } from './subchannel.ts';
import { Subchannels } from './subchannels.ts';

/** Gives each attempt to the least busy server that is up, and keeps it queued while none has room. */
export class Balancer implements SubchannelWatcher {
  readonly #subchannels: Subchannels;
  readonly #host: SubchannelHost;
  /** Whether there is one server, and not a pool that can grow. */
  readonly #isLone: boolean;
  /** Where the search starts, so that servers which are equally busy take turns. */
  #turn = 0;
  #pumping = false;
  #scheduled = false;
  /** Whether the queue has been waiting for links that are open but busy. */
  #backedUp = false;

  constructor(transports: readonly Transport[], host: SubchannelHost) {
    const pool = transports[0]?.pool;
    this.#host = host;
    this.#subchannels = new Subchannels(transports, host, this);
    this.#isLone = transports.length === 1 && (!pool || (pool.min === 1 && pool.max === 1));
  }

  submit(attempt: Attempt): void {
    const { queue, limits } = this.#host;
    const connection = this.#isLone ? this.#subchannels.active[0]?.connection : undefined;
    if (queue.size === 0 && connection?.ready && !(attempt.batch && connection.batches)) {
      connection.send(attempt);
    } else if (queue.size >= limits.maxQueued) {
      const why = `the queue of unsent calls ${pastLimit('maxQueued', limits)}`;
      if (attempt.call.kind.forwarded) attempt.refuse(refusal(`The server is busy: ${why}`));
      else attempt.fail('OVERLOADED', why);
    } else {
      queue.push(attempt);
      if (attempt.batch) this.vacated();
      else this.#pump();
    }
  }

  /** Reaches any one of several servers, or all of a pool's workers. */
  async connect(signal: AbortSignal): Promise<void> {
    const { active, isPool } = this.#subchannels;
    const checks = active.map((each) => each.verify(signal));
    await (isPool ? Promise.all(checks) : Promise.any(checks).catch(({ errors }) => Promise.reject(errors[0])));
  }

  close(): Promise<void> {
    return this.#subchannels.close();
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

  /** Each server gets a call once. One that was closing gets it again, since its address may lead to a successor. */
  refused({ health }: Subchannel, attempt: Attempt, error: RpcError): boolean {
    const by = error.closing && !attempt.refused ? [] : [...(attempt.refused?.by ?? []), health];
    attempt.refused = { error, by };
    attempt.since = performance.now();
    return this.#eligible(attempt).length > 0;
  }

  /** A call is unreachable once every server has failed since it was made. Until then it waits for one that has not. */
  failed({ transport }: Subchannel, cause: unknown, unsent: Attempt[]): void {
    const { queue } = this.#host;
    const isHopeless = (attempt: Attempt): boolean =>
      this.#eligible(attempt).every(({ health }) => health.failedAt >= attempt.since);
    const hasNoLink = (attempt: Attempt): boolean => !this.#eligible(attempt).some((each) => each.connection);
    const lost = queue.filter((attempt) => hasNoLink(attempt) && isHopeless(attempt));
    for (const attempt of unsent) {
      if (isHopeless(attempt)) lost.push(attempt);
      else queue.push(attempt);
    }
    for (const attempt of lost) {
      if (attempt.refused) attempt.refuse(attempt.refused.error);
      else attempt.fail('UNREACHABLE', undefined, { cause, address: transport.address });
    }
    this.vacated();
  }

  #pump(): void {
    if (this.#pumping) return;
    const { queue, triage } = this.#host;
    this.#pumping = true;
    while (queue.first) {
      this.#subchannels.grow(queue.first);
      const connection = this.#pick(queue.first);
      // Opening a link tells listeners, and one of them may have ended that call.
      const attempt = queue.first;
      if (!connection || !attempt) break;
      queue.remove(attempt);
      if (!this.#backedUp || this.#isInTime(attempt)) connection.send(attempt);
    }
    this.#backedUp = queue.size > 0 && (this.#backedUp || this.#subchannels.active.some((each) => each.connection));
    if (queue.size === 0) triage.relax();
    this.#pumping = false;
  }

  /** One that is too late is not sent, and times out. A gateway's caller is told at once, since it may have another server. */
  #isInTime(attempt: Attempt): boolean {
    const { triage } = this.#host;
    const { method, due, kind } = attempt.call;
    if (attempt.id === undefined || due === Infinity) return true;
    attempt.resumed = performance.now();
    if (attempt.resumed < triage.lastChance(method, attempt.started, due)) return true;
    triage.missed();
    if (kind.forwarded) attempt.refuse(refusal('The server is busy: the call could not finish by its deadline'));
    return false;
  }

  #pick(attempt: Attempt): Connection | undefined {
    const candidates = this.#candidates(attempt);
    // A pool that can shrink fills its first workers first, so that the last can fall idle.
    const start = this.#subchannels.canShrink ? 0 : ++this.#turn;
    let best: Connection | undefined;
    let least = Infinity;
    let starting = 0;
    for (let step = 0; step < candidates.length; step++) {
      const subchannel = candidates[(start + step) % candidates.length];
      const connection = subchannel?.connection;
      if (connection) {
        // One that has been silent is tried with a single call, and gets more only while the others are full.
        const load = subchannel.health.silences > 0 ? connection.load * 1e6 : connection.load;
        if (!connection.ready || load >= least) continue;
        best = connection;
        least = load;
      } else if (subchannel) {
        subchannel.open();
        if (subchannel.expected) starting++;
      }
    }
    // A link that is starting is due its share, or the first to open would take a whole burst.
    return best && this.#host.queue.size > starting * best.load ? best : undefined;
  }

  /** The servers that are up. If none is, those that have not failed since `attempt` was made, or else the open ones. */
  #candidates(attempt: Attempt): Subchannel[] {
    const all = this.#eligible(attempt);
    if (all.length === 1 || all.every(({ health }) => health.retryAt === 0)) return all;
    const now = performance.now();
    const up = all.filter(({ health }) => health.retryAt <= now);
    if (up.some((each) => each.connection)) return up;
    const untried = all.filter(({ health }) => health.failedAt < attempt.since);
    if (untried.length > 0) return untried;
    const open = all.filter((each) => each.connection);
    return open.length > 0 ? open : all;
  }

  /** The servers that have not refused it. */
  #eligible({ refused }: Attempt): Subchannel[] {
    const { active } = this.#subchannels;
    return refused ? active.filter(({ health }) => !refused.by.includes(health)) : active;
  }
}
