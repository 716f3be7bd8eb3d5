import { StatusError } from '@trunkline/statuses';
import pTimeout from 'p-timeout';
import type { ClientEvents, Report } from '../call/client-stub.ts';
import type { AsyncScope } from '../runtime/async-scope.ts';
import { backoff, timerDelay } from '../runtime/timing.ts';
import type { Link, OpenOptions, RequestLink, Transport } from '../seam/transport.ts';
import { isRecord } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';
import type { Attempt } from './attempt.ts';
import { BufferedReceiver } from './buffered-receiver.ts';
import type { Connection, ConnectionHost, ConnectionOwner, Retirement } from './connection.ts';
import type { AnsweringHalf, LinkConnection } from './link-connection.ts';
import { RequestConnection } from './request-connection.ts';
import { ServerHealth } from './server-health.ts';
import type { TokenSource } from './token.ts';

/** How long a link gets to close by itself. */
const CLOSE_TIMEOUT = 4000;
/** A link that breaks sooner than this counts as a failed attempt, so that a flapping server is not hammered. */
const STEADY = 1000;

/** Sets a two-way link up to answer the server's calls. */
export type Answer = (connection: LinkConnection, link: Link) => AnsweringHalf;

/** An open link and, if it is two-way, the class that calls over it. */
type Opened = { link: RequestLink; Class?: undefined } | { link: Link; Class: typeof LinkConnection };

/** What a subchannel needs of its client. */
export interface SubchannelHost extends ConnectionHost {
  /** How long opening a link may take. */
  readonly openTimeout: number;
  /** The async context that the client was made in. Its links live there, and not in that of the call which opened them. */
  readonly scope: AsyncScope;
  readonly report: Report;
  readonly hasFallback: boolean;
  readonly tokens: TokenSource | undefined;
  /** Present if the client has an evaluator. */
  readonly loadAnswer: (() => Promise<Answer>) | undefined;
  loadLinks(): Promise<typeof LinkConnection>;
  /** Sent as a two-way link opens, to tell the server how this side may be called. */
  readonly greeting: string | undefined;
}

/** What a subchannel tells the balancer. */
export interface SubchannelWatcher {
  /** There may be room for a queued call. */
  vacated(): void;
  /** A link has opened, or is gone. */
  changed(subchannel: Subchannel): void;
  /** The server did not run an attempt. Returns true if another may have it. */
  refused(subchannel: Subchannel, attempt: Attempt, refusal: RpcError): boolean;
  /** The server could not be reached. `unsent` had been handed to the link. */
  failed(subchannel: Subchannel, cause: unknown, unsent: Attempt[]): void;
}

/** One server or worker, across all the links to it: it opens one at a time, and reports how that goes. */
export class Subchannel implements ConnectionOwner {
  connection: Connection | undefined;
  opening: Promise<void> | undefined;
  /** Whether it is opening, and likely to be open soon. */
  expected = false;
  readonly #host: SubchannelHost;
  readonly #watcher: SubchannelWatcher;
  readonly #headStart: number;
  /** Its link and those that are retired, each with a promise of its end. */
  readonly #links = new Map<Connection, Promise<void>>();
  #answer: Answer | undefined;
  #abandon: AbortController | undefined;
  #state: 'new' | 'up' | 'down' | 'reconnecting' | 'closed' = 'new';
  #connectsOnDemand = false;
  #cause: unknown;
  /** The token that the link was opened with. */
  #token: string | undefined;
  #openedAt = 0;
  /** Attempts to restore a persistent link, since it was last steady. */
  #restores = 0;
  #restoring: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly transport: Transport,
    host: SubchannelHost,
    watcher: SubchannelWatcher,
    headStart: number,
    /** Shared with any other subchannel to the same server. */
    readonly health = new ServerHealth(),
  ) {
    this.#headStart = headStart;
    this.#host = host;
    this.#watcher = watcher;
    if (transport.opensWithToken) host.tokens?.onRenewed((token) => this.#renew(token));
  }

  /** Opens the link unless it is open or opening. The watcher hears the outcome, so the promise may be dropped. */
  open(): Promise<void> {
    if (this.connection || this.#state === 'closed') return Promise.resolve();
    if (!this.opening) this.#host.scope.runInAsyncScope(this.#startOpening, this);
    return this.opening ?? Promise.resolve();
  }

  /** Opens the link and makes sure that the server is there. */
  async verify(signal: AbortSignal): Promise<void> {
    await this.open();
    if (!(this.connection instanceof RequestConnection) || this.#state === 'up') return;
    await this.connection.link.check?.(signal);
    this.reached();
  }

  async close(): Promise<void> {
    const wasUp = this.#state === 'up';
    this.#state = 'closed';
    this.#cause = undefined;
    clearTimeout(this.#restoring);
    this.#abandon?.abort(new Error('the client was closed'));
    await this.opening?.catch(() => {});
    const closing = Array.from(this.#links, ([connection, gone]) => {
      connection.close(false);
      return pTimeout(gone, { milliseconds: CLOSE_TIMEOUT, fallback: () => connection.close(true) });
    });
    await Promise.all(closing);
    if (wasUp) this.#report('disconnected');
  }

  /** Lets go of a link that is not needed. The next call opens another. */
  rest(): void {
    clearTimeout(this.#restoring);
    if (this.connection) this.#retire(this.connection, 'spare');
  }

  refused(connection: Connection, attempt: Attempt, refusal: RpcError): boolean {
    if (refusal.closing) this.replace(connection, 'leaving', refusal);
    return this.#watcher.refused(this, attempt, refusal);
  }

  replace(connection: Connection, why: Retirement, cause?: unknown): void {
    if (connection !== this.connection || this.#state === 'closed') return;
    if (why === 'leaving') this.health.leaving();
    // A link that connects on demand holds nothing that could go stale.
    if (connection instanceof RequestConnection) return;
    this.#retire(connection, why, cause);
    if (why === 'spare') this.open();
    else this.#restoreAfter(cause);
    this.vacated();
  }

  vacated(): void {
    this.#watcher.vacated();
  }

  trying(): void {
    if (this.#state !== 'down') return;
    this.#state = 'reconnecting';
    this.#report('reconnecting');
  }

  reached(): void {
    this.health.reached();
    if (this.#state === 'up' || this.#state === 'closed') return;
    this.#state = 'up';
    this.#cause = undefined;
    this.#report('connected');
  }

  missed(cause: unknown, unsent: Attempt[]): void {
    this.health.failed();
    if (this.#connectsOnDemand) this.#markDown(cause);
    this.#watcher.failed(this, cause, unsent);
  }

  lost(connection: Connection, cause: unknown): void {
    this.#links.delete(connection);
    if (connection !== this.connection || this.#state === 'closed') return;
    this.connection = undefined;
    this.#restoreAfter(cause);
    this.#markDown(cause);
    this.#watcher.changed(this);
  }

  #startOpening(): void {
    clearTimeout(this.#restoring);
    this.opening = this.#connect().then(
      (opened) => this.#adopt(...opened),
      (cause) => this.#giveUp(cause),
    );
    this.expected = this.health.failures === 0 && this.#headStart > 0;
    const timer = this.expected ? setTimeout(() => this.#stopExpecting(), this.#headStart) : undefined;
    this.opening.finally(() => clearTimeout(timer)).catch(() => {});
    this.trying();
  }

  async #connect(): Promise<[BufferedReceiver, Opened]> {
    const { limits, openTimeout, hasFallback, tokens } = this.#host;
    const receiver = new BufferedReceiver();
    const attempt = new AbortController();
    const { signal } = attempt;
    this.#abandon = attempt;
    const { loadAnswer } = this.#host;
    if (loadAnswer) this.#answer ??= await loadAnswer();
    signal.throwIfAborted();
    const report: OpenOptions['report'] = (name, cause) =>
      this.#host.report(name, { address: this.transport.address, cause });
    const token = tokens && (async () => (this.#token = await tokens.forOpening()));
    const opening = Promise.resolve(this.transport.open(receiver, { signal, limits, report, hasFallback, token }));
    const ready = opening.then(async (link) =>
      'request' in link ? { link } : { link, Class: await this.#host.loadLinks() },
    );
    try {
      const message = `no connection after ${openTimeout} ms`;
      return [receiver, await pTimeout(ready, { milliseconds: openTimeout, signal, message })];
    } catch (cause) {
      attempt.abort(cause);
      opening.then((late) => late.close(true)).catch(() => {});
      throw cause;
    } finally {
      this.#abandon = undefined;
    }
  }

  #adopt(receiver: BufferedReceiver, { link, Class }: Opened): void {
    this.opening = undefined;
    this.#openedAt = performance.now();
    this.#connectsOnDemand = 'check' in link;
    if (!Class) {
      this.connection = new RequestConnection(this.#host, this, link);
    } else {
      const connection = new Class(this.#host, this, link);
      if (this.#host.greeting) link.send(this.#host.greeting);
      connection.answering = this.#answer?.(connection, link);
      this.connection = connection;
    }
    const { connection } = this;
    this.#links.set(connection, receiver.gone);
    if (!this.#connectsOnDemand) this.reached();
    // Calls go first: if the link has broken already, they fail with it and do not have it opened for ever.
    this.#watcher.changed(this);
    receiver.attach(connection);
  }

  #giveUp(cause: unknown): never {
    this.opening = undefined;
    if (this.#state !== 'closed') {
      this.health.failed(true);
      if (this.#restores > 0) this.#restoreLater(cause);
      this.#markDown(cause);
      this.#watcher.failed(this, cause, []);
    }
    throw cause;
  }

  /** A link that holds a refused token finishes its calls, while a new one takes the rest. */
  #renew(token: string): void {
    const { connection } = this;
    if (token === this.#token || !connection || connection instanceof RequestConnection) return;
    this.connection = undefined;
    connection.retire('spare');
    this.open();
  }

  #retire(connection: Connection, why: Retirement, cause?: unknown): void {
    this.connection = undefined;
    connection.retire(why);
    this.#markDown(cause);
    // Nothing went wrong, so the next link is no reconnection.
    if (why === 'spare' && this.#state === 'down') this.#state = 'new';
  }

  #restoreAfter(cause: unknown): void {
    if (performance.now() - this.#openedAt > STEADY) this.#restores = 0;
    this.#restoreLater(cause);
  }

  #stopExpecting(): void {
    this.expected = false;
    this.vacated();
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
    const asked = cause instanceof StatusError ? (cause.retryAfter ?? 0) : 0;
    this.#restoring = setTimeout(() => this.open(), timerDelay(asked + backoff(++this.#restores)));
    // A client that listens must outlive the outage; one that only calls has no need to.
    if (!this.#answer) this.#restoring.unref?.();
  }

  #report(name: keyof ClientEvents): void {
    this.#host.report(name, { address: this.transport.address, cause: this.#cause });
  }
}
