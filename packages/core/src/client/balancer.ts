import { atEndOfTick } from '../runtime/timing.ts';
import type { Transport } from '../seam/transport.ts';
import { pastLimit } from '../wire/limits.ts';
import type { PendingCall } from './attempt.ts';
import type { Channel } from './connection.ts';
import { Lane, type LaneHost, type LaneWatcher } from './subchannel.ts';

/** How many milliseconds a share of the queue is kept for a lane that is opening. A host may never answer. */
const HEAD_START = { server: 250, worker: 5000 };

/** Gives each call to the least busy lane that is up, and keeps it queued while none has room. */
export class Scheduler implements LaneWatcher {
  readonly lanes: Lane[];
  /** Whether the lanes are copies of one transport, as workers are. */
  readonly isPool: boolean;
  readonly #host: LaneHost;
  /** The lane, if there is just one. */
  readonly #only: Lane | undefined;
  /** Where the search starts, so that lanes which are equally busy take turns. */
  #turn = 0;
  #pumping = false;
  #scheduled = false;

  constructor(transports: readonly Transport[], host: LaneHost) {
    this.#host = host;
    this.isPool = transports.every((transport) => transport === transports[0]);
    const headStart = transports.length === 1 ? 0 : this.isPool ? HEAD_START.worker : HEAD_START.server;
    this.lanes = transports.map((transport) => new Lane(transport, host, this, headStart));
    this.#only = this.lanes.length === 1 ? this.lanes[0] : undefined;
  }

  submit(call: PendingCall): void {
    const { pending, limits } = this.#host;
    const channel = this.#only?.channel;
    if (pending.queue.size === 0 && channel?.ready && !(call.pack && channel.packs)) {
      channel.send(call);
    } else if (pending.queue.size >= limits.maxQueued) {
      pending.fail(call, 'OVERLOADED', `the queue of unsent calls ${pastLimit('maxQueued', limits)}`);
    } else {
      pending.queue.push(call);
      if (call.pack) this.#pumpSoon();
      else this.#pump();
    }
  }

  changed(lane: Lane): void {
    if (lane.channel?.packs) this.#pumpSoon();
    else this.#pump();
  }

  /** A call is unreachable once every lane has failed since it was made. Until then it waits for one that has not. */
  failed(lane: Lane, cause: unknown, unsent: PendingCall[]): void {
    const { pending } = this.#host;
    const allFailedAt = Math.min(...this.lanes.map((each) => each.failedAt));
    const reject = (call: PendingCall): void =>
      pending.fail(call, 'UNREACHABLE', undefined, { cause, address: lane.transport.address });
    for (const call of unsent) {
      if (call.started <= allFailedAt) reject(call);
      else pending.queue.push(call);
    }
    if (!this.lanes.some((each) => each.channel)) {
      while (pending.queue.first && pending.queue.first.started <= allFailedAt) reject(pending.queue.first);
    }
    this.#pumpSoon();
  }

  #pumpSoon(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    atEndOfTick(() => {
      this.#scheduled = false;
      this.#pump();
    });
  }

  #pump(): void {
    if (this.#pumping) return;
    const { queue } = this.#host.pending;
    this.#pumping = true;
    while (queue.first) {
      // Calls that share a signal are told one by one, and the room that the first leaves must not go to the next.
      const { signal } = queue.first;
      if (signal?.aborted) {
        this.#host.pending.reject(queue.first, signal.reason, 'abandoned');
        continue;
      }
      const channel = this.#pick(queue.first);
      const call = queue.first;
      if (!channel || !call) break;
      queue.remove(call);
      channel.send(call);
    }
    this.#pumping = false;
  }

  #pick(call: PendingCall): Channel | undefined {
    if (this.#only) {
      if (!this.#only.channel) this.#only.open();
      return this.#only.channel?.ready ? this.#only.channel : undefined;
    }
    const lanes = this.#candidates(call);
    let best: Channel | undefined;
    let starting = 0;
    this.#turn++;
    for (let step = 0; step < lanes.length; step++) {
      const lane = lanes[(this.#turn + step) % lanes.length];
      if (lane?.channel) {
        if (lane.channel.ready && (!best || lane.channel.busy < best.busy)) best = lane.channel;
      } else if (lane) {
        lane.open();
        if (lane.expected) starting++;
      }
    }
    // A lane that is starting is due its share, or the first to open would take a whole burst.
    return best && this.#host.pending.queue.size > starting * best.busy ? best : undefined;
  }

  /** The lanes that are up. If none is, those that have not failed since `call` was made, or else the open ones. */
  #candidates(call: PendingCall): Lane[] {
    if (this.lanes.every((lane) => lane.retryAt === 0)) return this.lanes;
    const now = performance.now();
    const up = this.lanes.filter((lane) => lane.retryAt <= now);
    if (up.some((lane) => lane.channel)) return up;
    const untried = this.lanes.filter((lane) => lane.failedAt < call.started);
    if (untried.length > 0) return untried;
    const open = this.lanes.filter((lane) => lane.channel);
    return open.length > 0 ? open : this.lanes;
  }
}
