import type { StatusMeaning } from '@trunkline/statuses';
import type { AsyncScope } from '../runtime/async-scope.ts';
import type { Triage } from '../runtime/triage.ts';
import type { Origin } from '../seam/transport.ts';
import type { Body, Id, Meta } from '../wire/messages.ts';
import { didNotRun, markReceived } from '../wire/received-error.ts';
import type { RichValues } from '../wire/rich-values.ts';
import { ErrorCode, type RpcError } from '../wire/rpc-error.ts';
import type { TransportError, TransportErrorCode, TransportErrorDetails } from '../wire/transport-error.ts';
import type { CallQueue, Queued } from './call-queue.ts';
import { ItemStream } from './item-stream.ts';
import type { PendingCalls } from './pending-calls.ts';
import type { RequestWriter } from './request-writer.ts';
import type { ServerHealth } from './server-health.ts';
import type { UploadWriter } from './upload-writer.ts';
import { Wait, type WaitHost } from './wait.ts';
import type { Interruption } from './watchdog.ts';

/** How an attempt ends: `answered` by its link, one way or another, or given up by this side. */
export type Ending = 'answered' | 'abandoned' | 'timed out';

/** What carries an attempt that has left the queue: a link, or one exchange on it. */
export interface Carrier {
  readonly connection: object;
  readonly origin: Origin;
  /** False while the request is known not to have left. */
  readonly sent: boolean;
  /** What the status of its response means, if it had one. */
  readonly outcome?: StatusMeaning['outcome'] | undefined;
  release(attempt: Attempt, ending: Ending): void;
  /** Its server did not run it. Returns true if it has been queued for another. */
  divert(attempt: Attempt, refusal: RpcError): boolean;
  /** Its server holds it as a subscription, which takes up no place among the calls. */
  park(): void;
  /** Lets a stream's server send `count` more items. */
  grant(attempt: Attempt, count: number): void;
}

/** What all the attempts of one client share. */
export interface AttemptHost extends WaitHost {
  /** Stands in the log for an attempt that reached no link. */
  readonly origin: Origin;
  /** Attempts that wait for a link. */
  readonly queue: CallQueue<Attempt>;
  readonly triage: Triage;
  readonly pending: PendingCalls<Attempt>;
  readonly writer: RequestWriter;
}

/** One request on the wire. It settles once: by its reply, its deadline, its signal or a broken link. */
export class Attempt extends Wait<AttemptHost> implements Queued<Attempt> {
  /** `undefined` for a notification. */
  id: Id | undefined;
  body: Body = '';
  readonly meta: Meta | undefined = this.call.meta;
  /** On the `performance.now()` clock. */
  readonly started = this.call.original.latest ? performance.now() : this.call.started;
  /** The window of a stream; 0 for any other call. */
  window = 0;
  stream: ItemStream | undefined;
  upload: UploadWriter | undefined;
  /** Whether it is a subscription that its server has opened. */
  parked = false;
  /** Set if it carries rich values. */
  rich: RichValues | undefined;
  /** Attempts with the same one may travel together: those of one batch, or all under `autoBatch`. */
  batch: object | 'auto' | undefined;
  /** Keeps it out of automatic batches. */
  alone = false;
  carrier: Carrier | undefined;
  /** The caller's async context, for the log and for a traced request. */
  scope: AsyncScope | undefined;
  /** Failures to reach a server count against it from this time on. */
  since = this.started;
  /** The latest refusal, and the servers that it is not sent to again. */
  refused: { readonly error: RpcError; readonly by: readonly ServerHealth[] } | undefined;
  /** When it left the queue, if it had waited there for a busy link. */
  resumed = 0;
  /** How many messages its connection had received when it left. */
  heardBefore = 0;
  round = 0;
  queued = false;
  previous: Attempt | undefined;
  next: Attempt | undefined;
  /** Whether an earlier attempt of its call may have run. */
  readonly resent = this.call.original.latest?.sent === true;
  #refused = false;
  #awaitsItem = false;
  #awaitsSource = false;

  /** Whether this attempt, or an earlier one of its call, may have run. */
  get sent(): boolean {
    return this.resent || (!this.#refused && this.carrier?.sent === true);
  }

  /** From now on it can be answered, and interrupted. */
  begin(): void {
    this.call.original.latest = this;
    this.watch();
    if (this.id !== undefined) this.host.pending.add(this);
  }

  /** Ends its stream, whose reader gets `value` as what the generator returned. */
  finishWith(value: unknown): void {
    this.#open().returned = value;
    this.resolve(null);
  }

  resolve(result: unknown, ending: Ending = 'answered'): void {
    if (!this.#settle(ending, result, undefined)) return;
    if (this.resumed > 0 && !this.stream) this.host.triage.observe(this.call.method, performance.now() - this.resumed);
    if (this.stream) this.stream.end();
    else this.fulfil(result);
  }

  reject(error: unknown, ending: Ending = 'answered'): void {
    if (!this.#settle(ending, undefined, error)) return;
    if (this.stream) this.stream.end({ error });
    else this.throw(error);
  }

  /** Rejects with the server's own error, unless that says that the call did not run and another server can have it. */
  refuse(error: RpcError): void {
    const mayMove = error.ran === false && error.code === ErrorCode.Busy && !this.stream && !this.call.upload?.begun;
    if (mayMove && this.carrier?.divert(this, error)) return;
    // A server ends an overdue call by itself, and a client that was held up can read that before its own timer has run.
    if (error.code === ErrorCode.Cancelled && performance.now() >= this.deadline) {
      this.reject(this.reasonFor('timed out'));
      return;
    }
    const { method, kind } = this.call;
    const sentWith = this.meta?.authorization;
    this.#refused = didNotRun(error);
    // A server can speak only of the attempt that it saw.
    if (this.resent && error.ran === false) Reflect.deleteProperty(error, 'ran');
    const carried = (given: string | undefined): boolean => given === sentWith;
    this.reject(markReceived(error, method, { carried, forwarded: kind.forwarded, outcome: this.carrier?.outcome }));
  }

  fail(code: TransportErrorCode, why: string | undefined, details?: TransportErrorDetails, ending?: Ending): void {
    if (!this.settled) this.reject(this.errorFor(code, why, details), ending);
  }

  override interrupt(why: Interruption): void {
    if (why === 'left') this.cancel();
    else if (!this.settled) this.reject(this.reasonFor(why), why === 'timed out' ? why : 'abandoned');
  }

  override errorFor(
    code: TransportErrorCode,
    why: string | undefined,
    details?: TransportErrorDetails,
  ): TransportError {
    const address = this.carrier?.origin.remote ?? this.host.address;
    return super.errorFor(code, why, { address, ...details, sent: this.resent || (details?.sent ?? this.sent) });
  }

  /** Takes a stream's next item. The first resolves the call, with the stream. */
  deliver(item: unknown): void {
    this.#awaitsItem = false;
    this.#open().push(item);
    this.restartClock();
  }

  /** Takes a subscription's heartbeat. The first resolves the call, with the stream. */
  beat(): void {
    if (!this.call.kind.subscription) return;
    this.#open();
    this.restartClock();
    if (this.parked) return;
    this.parked = true;
    this.carrier?.park();
  }

  /** The stream's reader has run out of items. */
  awaitItem(): void {
    this.#awaitsItem = true;
    this.restartClock();
  }

  awaitSource(isWaiting: boolean): void {
    this.#awaitsSource = isWaiting;
    this.restartClock();
  }

  /** A stream or an upload is timed by its server's silence. A slow reader, or a slow source, is not a slow server. */
  restartClock(): void {
    const { timeout } = this.call;
    if (this.settled || timeout === 0 || this.#awaitsSource || (this.stream && !this.#awaitsItem))
      this.deadline = Infinity;
    else this.host.watchdog.setDeadline(this, performance.now() + timeout);
  }

  grant(count: number): void {
    if (!this.settled) this.carrier?.grant(this, count);
  }

  cancel(): void {
    this.resolve(null, 'abandoned');
  }

  #open(): ItemStream {
    if (!this.stream) {
      this.stream = new ItemStream(this);
      this.fulfil(this.stream);
    }
    return this.stream;
  }

  #settle(ending: Ending, result: unknown, error: unknown): boolean {
    if (!this.end()) return false;
    const { pending, queue, writer, origin } = this.host;
    if (writer.log) writer.record(this, this.carrier?.origin ?? origin, { result, error });
    if (this.id !== undefined) pending.delete(this);
    if (this.queued) queue.remove(this);
    this.carrier?.release(this, ending);
    this.upload?.end(error);
    return true;
  }
}
