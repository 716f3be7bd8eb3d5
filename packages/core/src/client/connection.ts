import type { Origin, Receiver, Transport } from '../seam/transport.ts';
import type { Limits } from '../wire/limits.ts';
import type { Body } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';
import type { TransportErrorDetails } from '../wire/transport-error.ts';
import { Attempt, type AttemptHost, type Carrier, type Ending } from './attempt.ts';
import type { ServerHealth } from './server-health.ts';

/** The parts of a client that its connections work with. */
export interface ConnectionHost extends AttemptHost {
  readonly limits: Limits;
  /** The client's option. */
  readonly deadlines: boolean | undefined;
}

/** Why a link takes no more calls: its server is `leaving` and will close it, it seems `dead`, or it is `spare`. */
export type Retirement = 'leaving' | 'dead' | 'spare';

/** What a connection tells the subchannel that opened it. */
export interface ConnectionOwner {
  readonly transport: Transport;
  readonly health: ServerHealth;
  /** There may be room for a queued call. */
  vacated(): void;
  /** A request is about to leave. */
  trying(): void;
  /** A server answered. */
  reached(): void;
  /** A request failed though the link stays. Attempts in `unsent` never left, and go elsewhere or are rejected. */
  missed(cause: unknown, unsent: Attempt[]): void;
  /** The server did not run an attempt. Returns true if another may have it, and it must be queued again. */
  refused(connection: Connection, attempt: Attempt, refusal: RpcError): boolean;
  /** The link is to take no more calls, and a new one is wanted. */
  replace(connection: Connection, why: Retirement, cause?: unknown): void;
  /** The link is gone. */
  lost(connection: Connection, cause: unknown): void;
}

/** The calling half of one open link. */
export abstract class Connection implements Receiver {
  /** How many calls it has in flight. */
  busy = 0;
  /** How many of them are open subscriptions. */
  parked = 0;
  /** How many calls it has taken, and how many messages it has received. */
  taken = 0;
  heard = 0;
  readonly origin: Origin;
  /** Whether it sends several calls as one message. */
  abstract readonly batches: boolean;
  protected readonly capacity: number;
  protected gone = false;
  protected retirement: Retirement | undefined;

  constructor(
    protected readonly host: ConnectionHost,
    protected readonly owner: ConnectionOwner,
  ) {
    const { name, address, concurrency = Infinity } = owner.transport;
    this.origin = { transport: name, remote: address };
    // One under the server's limit, so that it keeps reading our cancels and grants.
    this.capacity = Math.max(1, Math.min(concurrency, host.limits.maxInFlight - 1));
  }

  /** Whether it can take a call now. */
  abstract get ready(): boolean;
  /** Sends an attempt that is in no queue, and perhaps queued ones with it. */
  abstract send(attempt: Attempt): void;
  abstract close(force: boolean): void;
  abstract receive(body: Body): void;
  abstract drained(): void;
  abstract ended(tooLarge?: boolean): void;

  /** Whether all its places are taken. */
  get isFilled(): boolean {
    return this.load >= this.capacity;
  }

  /** How many of its places are taken. */
  get load(): number {
    return this.busy - this.parked;
  }

  park(): void {
    this.parked++;
    this.owner.vacated();
  }

  /** It gets no more calls, and closes once those that it has have ended. */
  retire(why: Retirement): void {
    this.retirement = why;
    if (this.busy === 0) this.closeRetired();
    // Subscriptions would hold it for ever. They start again on its successor.
    for (const attempt of why === 'leaving' ? [] : this.attempts())
      if (attempt.call.kind.subscription)
        attempt.fail('CONNECTION_LOST', 'the link is being replaced', undefined, 'abandoned');
  }

  /** The server has sent something. */
  hear(): void {
    this.heard++;
    if (this.owner.health.silences > 0) this.owner.health.heard();
  }

  /** An attempt is no longer in flight here. */
  free(attempt: Attempt, ending: Ending): void {
    this.busy--;
    if (attempt.parked) this.parked--;
    if (this.gone) return;
    if (ending === 'timed out' && attempt.heardBefore === this.heard && attempt.carrier?.sent) this.suspect();
    if (this.retirement && this.busy === 0) this.closeRetired();
  }

  /** Queues an attempt that did not run here for another server, if there is one. */
  divert(attempt: Attempt, refusal: RpcError): boolean {
    if (!this.owner.refused(this, attempt, refusal)) return false;
    this.free(attempt, 'answered');
    attempt.carrier = undefined;
    this.host.queue.push(attempt);
    this.owner.vacated();
    return true;
  }

  /** A call timed out, and nothing has come since it left. */
  protected suspect(): void {
    this.owner.health.silent();
  }

  protected closeRetired(): void {
    if (this.retirement !== 'leaving') this.close(this.retirement === 'dead');
  }

  closed(cause?: unknown): void {
    this.lose('CONNECTION_LOST', undefined, { cause });
  }

  protected lose(
    code: 'CONNECTION_LOST' | 'BAD_RESPONSE',
    why: string | undefined,
    details: TransportErrorDetails,
  ): void {
    if (this.gone) return;
    this.gone = true;
    for (const attempt of this.attempts()) attempt.fail(code, why, details);
    this.owner.lost(this, details.cause);
  }

  /** Those in flight here, oldest first. */
  protected attempts(): Attempt[] {
    const { watched } = this.host.watchdog;
    const all = this.busy === 0 ? [] : watched.filter((each) => each instanceof Attempt);
    return all.filter(({ carrier }) => carrier?.connection === this).sort((a, b) => a.started - b.started);
  }

  /** Marks an attempt as in flight here, and returns its request in the form that this transport needs. */
  protected take(attempt: Attempt, carrier: Carrier): Body {
    const { writer } = this.host;
    const carriesMeta = this.owner.transport.carriesMeta === true;
    attempt.carrier = carrier;
    attempt.heardBefore = this.heard;
    this.busy++;
    // Replacing a link restarts its subscriptions, so they must not wear it out.
    if (!attempt.call.kind.subscription) this.taken++;
    if (writer.log) writer.record(attempt, carrier.origin);
    return attempt.meta && carriesMeta !== writer.carriesMeta ? writer.encode(attempt, carriesMeta) : attempt.body;
  }
}
