import { timerDelay } from '../runtime/timing.ts';
import type { Transport } from '../seam/transport.ts';
import type { Attempt } from './attempt.ts';
import { Subchannel, type SubchannelHost, type SubchannelWatcher } from './subchannel.ts';

/** How many milliseconds a share of the queue is kept for a link that is opening. A host may never answer. */
const HEAD_START = { server: 250, worker: 5000 };
/** How many links a gateway opens to each server at most, and for how many milliseconds it keeps a spare one. */
const GATEWAY = { links: 16, idleTimeout: 10_000 };

/** How often a link is looked at in one idle time-out. */
const LOOKS = 4;

/** A client's subchannels: one for each server, and more while they are needed. */
export class Subchannels {
  /** Those that take calls. */
  active: Subchannel[];
  /** Whether they are copies of one transport, as workers are. */
  readonly isPool: boolean;
  readonly #host: SubchannelHost;
  readonly #watcher: SubchannelWatcher;
  readonly #pool: Transport['pool'];
  readonly #least: number;
  /** Those that were not needed. Their last links may still be closing. */
  readonly #resting: Subchannel[] = [];
  /** How many calls each link had taken at the last look, and for how many looks it has been idle. */
  readonly #idleness = new WeakMap<object, { taken: number; looks: number }>();
  #looking: ReturnType<typeof setInterval> | undefined;

  constructor(transports: readonly Transport[], host: SubchannelHost, watcher: SubchannelWatcher) {
    const [first] = transports;
    this.#host = host;
    this.#watcher = watcher;
    this.isPool = transports.every((transport) => transport === first);
    this.#pool = transports.length === 1 ? first?.pool : undefined;
    const all = this.#pool && first ? new Array<Transport>(Math.max(this.#pool.min, 1)).fill(first) : transports;
    const headStart = (this.#pool?.max ?? all.length) === 1 ? 0 : HEAD_START[this.isPool ? 'worker' : 'server'];
    this.active = all.map((transport) => new Subchannel(transport, host, watcher, headStart));
    this.#least = this.#pool?.min ?? all.length;
  }

  get canShrink(): boolean {
    return this.#pool !== undefined && this.#pool.min < this.#pool.max;
  }

  /** Adds what the queue, with `next` at its head, has use for. */
  grow(next: Attempt): void {
    const { active } = this;
    const [first] = active;
    if (!first) return;
    if (this.#pool) {
      // Workers that cannot start are not helped by more of them.
      if (!this.canShrink || first.health.failures > 0) return;
      const calls = active.reduce((sum, { connection }) => sum + (connection?.load ?? 0), this.#host.queue.size);
      while (this.active.length < Math.min(calls, this.#pool.max)) this.#add(first, HEAD_START.worker, false);
      this.#lookForIdle(this.#pool.idleTimeout);
    } else if (next.call.kind.caller !== undefined && active.length < this.#least * GATEWAY.links) {
      // One of a gateway's callers can fill a whole link within its own limit. A second link would get pushes twice.
      const open = active.filter((each) => each.connection || each.expected);
      const like = open[active.length % open.length];
      if (!like || like.transport.concurrency || this.#host.loadAnswer) return;
      if (!open.every(({ connection }) => connection?.isFilled)) return;
      this.#add(like, HEAD_START.server, true);
      this.#lookForIdle(GATEWAY.idleTimeout);
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#looking);
    await Promise.all([...this.active, ...this.#resting].map((each) => each.close()));
  }

  #add({ transport, health }: Subchannel, headStart: number, isSameServer: boolean): void {
    const at = this.#resting.findIndex((each) => each.transport === transport);
    const [rested] = at < 0 ? [] : this.#resting.splice(at, 1);
    const added =
      rested ?? new Subchannel(transport, this.#host, this.#watcher, headStart, isSameServer ? health : undefined);
    this.active = [...this.active, added];
  }

  #lookForIdle(idleTimeout: number): void {
    if (this.#looking || idleTimeout === Infinity) return;
    this.#looking = setInterval(() => this.#shrink(), timerDelay(idleTimeout / LOOKS));
    this.#looking.unref?.();
  }

  #shrink(): void {
    if (this.#host.queue.size > 0) return;
    const spare = this.#pool ? [...this.active] : this.active.slice(this.#least);
    for (const subchannel of spare.reverse()) {
      if (!this.#isIdle(subchannel) || this.active.length <= this.#least) continue;
      subchannel.rest();
      if (this.active.length === 1) continue;
      this.active = this.active.filter((each) => each !== subchannel);
      this.#resting.push(subchannel);
    }
  }

  #isIdle({ connection, opening }: Subchannel): boolean {
    if (!connection) return !opening;
    const { taken, busy } = connection;
    const before = this.#idleness.get(connection);
    const looks = busy > 0 ? -1 : before?.taken === taken ? before.looks + 1 : 0;
    this.#idleness.set(connection, { taken, looks });
    return looks >= LOOKS;
  }
}
