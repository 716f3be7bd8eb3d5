import pTimeout from 'p-timeout';
import type { Answer } from '../duplex/answering.ts';
import { backoff } from '../runtime/timing.ts';
import type { Link, RequestLink, Transport } from '../seam/transport.ts';
import { isRecord } from '../wire/messages.ts';
import type { PendingCall } from './attempt.ts';
import { Inlet } from './buffered-receiver.ts';
import type { Channel, ChannelOwner, ClientParts } from './connection.ts';
import { LinkChannel } from './link-connection.ts';
import type { ClientEvents, ConnectionEvent } from './options.ts';
import { RequestChannel } from './request-connection.ts';

/** How long a link gets to close by itself. */
const CLOSE_TIMEOUT = 4000;
/** A link that breaks sooner than this counts as a failed attempt, so that a flapping server is not hammered. */
const STEADY = 1000;

/** What a lane needs of its client. */
export interface LaneHost extends ClientParts {
  /** How long opening a link may take. */
  readonly openTimeout: number;
  report(name: keyof ClientEvents, event: ConnectionEvent): void;
  /** Present if the client has an evaluator. */
  readonly loadAnswer: (() => Promise<Answer>) | undefined;
}

/** What a lane tells the scheduler. */
export interface LaneWatcher {
  /** A queued call may be able to leave now. */
  changed(lane: Lane): void;
  /** The server could not be reached. `unsent` had been handed to the link. */
  failed(lane: Lane, cause: unknown, unsent: PendingCall[]): void;
}

/** One server or worker, across all the links to it: it opens one at a time, and knows when the last attempt failed. */
export class Lane implements ChannelOwner {
  channel: Channel | undefined;
  opening: Promise<void> | undefined;
  /** Whether it is opening, and likely to be open soon. */
  expected = false;
  /** On the `performance.now()` clock, as is `retryAt`. */
  failedAt = -Infinity;
  /** Until then it is used only if every other lane is down too. */
  retryAt = 0;
  readonly #host: LaneHost;
  readonly #watcher: LaneWatcher;
  readonly #headStart: number;
  /** Since the last success. */
  #failures = 0;
  #inlet: Inlet | undefined;
  #answer: Answer | undefined;
  #attempt: AbortController | undefined;
  #state: 'new' | 'up' | 'down' | 'reconnecting' | 'closed' = 'new';
  #connectsOnDemand = false;
  #cause: unknown;
  #openedAt = 0;
  /** Attempts to restore a persistent link, since it was last steady. */
  #restores = 0;
  #restoring: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly transport: Transport,
    host: LaneHost,
    watcher: LaneWatcher,
    headStart: number,
  ) {
    this.#headStart = headStart;
    this.#host = host;
    this.#watcher = watcher;
  }

  /** Opens the link unless it is open or opening. The watcher hears the outcome, so the promise may be dropped. */
  open(): Promise<void> {
    if (this.channel || this.#state === 'closed') return Promise.resolve();
    if (!this.opening) {
      clearTimeout(this.#restoring);
      this.opening = this.#connect().then(
        (opened) => this.#adopt(...opened),
        (cause) => this.#giveUp(cause),
      );
      this.expected = this.#failures === 0 && this.#headStart > 0;
      const timer = this.expected ? setTimeout(() => this.#stopExpecting(), this.#headStart) : undefined;
      this.opening.finally(() => clearTimeout(timer)).catch(() => {});
      this.trying();
    }
    return this.opening;
  }

  /** Opens the link and makes sure that the server is there. */
  async verify(signal: AbortSignal): Promise<void> {
    await this.open();
    if (!(this.channel instanceof RequestChannel) || this.#state === 'up') return;
    await this.channel.check(signal);
    this.reached();
  }

  async close(): Promise<void> {
    const wasUp = this.#state === 'up';
    this.#state = 'closed';
    this.#cause = undefined;
    clearTimeout(this.#restoring);
    this.#attempt?.abort(new Error('the client was closed'));
    await this.opening?.catch(() => {});
    const { channel } = this;
    if (channel && this.#inlet) {
      channel.close(false);
      await pTimeout(this.#inlet.gone, { milliseconds: CLOSE_TIMEOUT, fallback: () => channel.close(true) });
    }
    if (wasUp) this.#report('disconnected');
  }

  vacated(): void {
    if (this.#host.pending.queue.size > 0) this.#watcher.changed(this);
  }

  trying(): void {
    if (this.#state !== 'down') return;
    this.#state = 'reconnecting';
    this.#report('reconnecting');
  }

  reached(): void {
    this.#failures = 0;
    this.retryAt = 0;
    if (this.#state === 'up' || this.#state === 'closed') return;
    this.#state = 'up';
    this.#cause = undefined;
    this.#report('connected');
  }

  missed(cause: unknown, unsent: PendingCall[]): void {
    this.#markFailed(performance.now() >= this.retryAt);
    if (this.#connectsOnDemand) this.#markDown(cause);
    this.#watcher.failed(this, cause, unsent);
  }

  lost(channel: Channel, cause: unknown): void {
    if (channel !== this.channel || this.#state === 'closed') return;
    this.channel = undefined;
    if (performance.now() - this.#openedAt > STEADY) this.#restores = 0;
    this.#restoreLater(cause);
    this.#markDown(cause);
    this.#watcher.changed(this);
  }

  async #connect(): Promise<[Inlet, Link | RequestLink]> {
    const { limits, openTimeout } = this.#host;
    const inlet = new Inlet();
    const attempt = new AbortController();
    const { signal } = attempt;
    this.#attempt = attempt;
    const { loadAnswer } = this.#host;
    if (loadAnswer) this.#answer ??= await loadAnswer();
    signal.throwIfAborted();
    const opening = Promise.resolve(this.transport.open(inlet, { signal, limits }));
    try {
      const message = `no connection after ${openTimeout} ms`;
      return [inlet, await pTimeout(opening, { milliseconds: openTimeout, signal, message })];
    } catch (cause) {
      attempt.abort(cause);
      opening.then((late) => late.close(true)).catch(() => {});
      throw cause;
    } finally {
      this.#attempt = undefined;
    }
  }

  #adopt(inlet: Inlet, link: Link | RequestLink): void {
    this.opening = undefined;
    this.#inlet = inlet;
    this.#openedAt = performance.now();
    this.#connectsOnDemand = 'check' in link;
    if ('request' in link) {
      this.channel = new RequestChannel(this.#host, this, link);
    } else {
      const channel = new LinkChannel(this.#host, this, link);
      this.#answer?.(channel, link);
      this.channel = channel;
    }
    if (!this.#connectsOnDemand) this.reached();
    const { channel } = this;
    // Calls go first: if the link has broken already, they fail with it and do not have it opened for ever.
    this.#watcher.changed(this);
    inlet.attach(channel);
  }

  #giveUp(cause: unknown): never {
    this.opening = undefined;
    if (this.#state !== 'closed') {
      this.#markFailed(true);
      if (this.#restores > 0) this.#restoreLater(cause);
      this.#markDown(cause);
      this.#watcher.failed(this, cause, []);
    }
    throw cause;
  }

  #stopExpecting(): void {
    this.expected = false;
    this.vacated();
  }

  #markFailed(isNews: boolean): void {
    this.failedAt = performance.now();
    if (isNews) this.retryAt = this.failedAt + backoff(++this.#failures);
  }

  #markDown(cause: unknown): void {
    if (this.#state === 'closed') return;
    const wasUp = this.#state === 'up';
    this.#state = 'down';
    this.#cause = cause;
    if (wasUp) this.#report('disconnected');
  }

  #restoreLater(cause: unknown): void {
    if (!(this.transport.persistent || this.#answer) || (isRecord(cause) && cause.permanent === true)) return;
    this.#restoring = setTimeout(() => this.open(), backoff(++this.#restores));
    // A client that listens must outlive the outage; one that only calls has no need to.
    if (!this.#answer) this.#restoring.unref?.();
  }

  #report(name: keyof ClientEvents): void {
    this.#host.report(name, { address: this.transport.address, cause: this.#cause });
  }
}
