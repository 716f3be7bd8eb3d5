import type { ClientStub } from '../call/client-stub.ts';
import type { Link, Origin, Receiver } from '../seam/transport.ts';
import { toText } from '../wire/bytes.ts';
import { exactId, idOfUnparsed } from '../wire/ids.ts';
import { limitError } from '../wire/limits.ts';
import { type Body, isForCaller, isRecord, PING, VALUES } from '../wire/messages.ts';
import { type RpcError, refusal } from '../wire/rpc-error.ts';
import type { Pipeline } from './pipeline.ts';
import type { Incoming } from './request-reader.ts';
import { ServerCall } from './server-call.ts';
import { expectsReply, Session } from './session.ts';
import { ALWAYS_READ, Arrival, Departure } from './transfers.ts';

/** The calling half of a link on which this side also answers. */
export interface CallingHalf {
  readonly client: ClientStub;
  /** How many of its calls the other side has yet to answer. */
  readonly unanswered: number;
  /** Takes a reply or an item. Returns false if this side never made a call. */
  accept(message: unknown): boolean;
  drained(): void;
  closed(cause?: unknown): void;
}

/** How much is held while an answer is looked for behind it: requests, and replies that the link has no room for. */
const MAX_HELD = 16 * 1024 * 1024;

/** The answering half of a two-way link. It holds a caller back when too much runs, or when replies go unread. */
export class LinkSession extends Session implements Receiver {
  readonly #link: Link;
  readonly #calling: CallingHalf;
  /** A large message that is being read. */
  #arrival: Arrival | undefined;
  /** What has been sent since the link said that it was full. */
  #unread: Departure | undefined;
  #paused = false;
  #suspended = false;
  #finishing = false;
  #closed = false;
  #probes: ReturnType<typeof setInterval> | undefined;

  constructor(pipeline: Pipeline, link: Link, origin: Origin, calling: CallingHalf) {
    super(pipeline, origin);
    this.#link = link;
    this.#calling = calling;
    pipeline.sessions.add(this);
  }

  get peer(): ClientStub {
    return this.#calling.client;
  }

  get overflowing(): boolean {
    return this.#isFlooded() && (this.#isStalled() || this.#awaitsChunks());
  }

  /** A batch starts as a whole, since its entries may wait for each other. */
  hasRoomFor({ batch }: ServerCall): boolean {
    const calls = batch ? batch.unstarted : 1;
    const length = this.running.length - this.parked;
    return calls === 0 || (!this.full && (length === 0 || length + calls <= this.pipeline.limits.maxInFlight));
  }

  receive(body: Body): void {
    // Nothing may start after the last word, though a transport may still deliver what it had read.
    if (this.#closed || !this.hearsGrants) return;
    if (this.#arrival) this.gathering(0);
    this.take(body);
    if (this.#paused || this.full || this.waiting.size > 0 || this.backlog) this.regulate();
  }

  gathering(bytes: number): void {
    if (bytes > ALWAYS_READ && !this.#closed) {
      this.#arrival ??= new Arrival(this.pipeline.load.transfers, this.pipeline.limits, {
        pause: () => this.regulate(),
        heldBack: () => this.#paused,
        drop: (why) => this.drop(why),
      });
      this.#arrival.grown(bytes);
    } else {
      const arrival = this.#arrival;
      this.#arrival = undefined;
      arrival?.end();
    }
  }

  /**
   * Calls that only wait their turn do not stop the reading, since their cancels lie behind them. Nor does anything but
   * memory while a handler waits for an answer that lies behind what is held.
   */
  regulate(): void {
    const { first } = this.waiting;
    const isHeldBack =
      this.#calling.unanswered > 0
        ? (this.#isFlooded() || (this.#unread?.bytes ?? 0) > MAX_HELD) && !this.#isStalled()
        : this.full || this.#isFlooded() || (first !== undefined && !this.hasRoomFor(first));
    const pause = isHeldBack || this.#arrival?.paused === true || (this.backlog?.bytes ?? 0) > ALWAYS_READ / 4;
    const paused = this.#suspended || (pause && (this.full || !this.#awaitsChunks()));
    if (paused === this.#paused || this.#closed) return;
    this.#paused = paused;
    this.#link.pause(paused);
  }

  override drained(): void {
    this.#forgetUnread();
    super.drained();
    this.#calling.drained();
    this.vacated();
  }

  /** Cuts off a caller that stalls or does not read. */
  drop(why: string): void {
    if (this.#closed) return;
    const error = refusal(why);
    this.#link.close(true);
    this.closed(error);
    this.pipeline.reader.refuse(this, error);
    this.pipeline.load.dropped(this.origin.remote, error);
  }

  /** Refuses the whole connection, before anything is read. */
  turnAway(error: RpcError): void {
    this.refuse(new ServerCall(this, undefined, 'null'), error);
    this.#link.close(false);
    this.closed();
  }

  ended(tooLarge?: boolean): void {
    if (!this.hearsGrants || this.#closed) return;
    if (tooLarge) this.pipeline.reader.refuse(this, limitError('maxMessageBytes', this.pipeline.limits));
    this.cutUploads();
    this.gathering(0);
    this.#calling.closed();
    this.wakeStreams();
    this.finish();
    // A peer that died looks like one that half-closed, until something is written to it.
    if (this.#closed || !this.#link.probe) return;
    this.#probes = setInterval(() => {
      if (this.running.some((call) => call.watched && expectsReply(call))) this.#link.probe?.();
    }, 100);
  }

  closed(cause?: unknown): void {
    this.#closed = true;
    this.full = false;
    clearInterval(this.#probes);
    this.gathering(0);
    this.#forgetUnread();
    this.#calling.closed(cause);
    this.abort('the caller left');
  }

  reply(body: Body): void {
    if (this.#closed || typeof body !== 'string') return;
    if (this.#link.send(body) && !this.full) return;
    this.full = true;
    this.#unread ??= new Departure(this.pipeline.load.transfers, {
      progress: () => this.#link.progress?.(),
      drop: (why) => this.drop(why),
    });
    this.#unread.add(body.length);
  }

  sendItem(text: string): void {
    this.reply(text);
  }

  /** Reads nothing more until `finish`. */
  suspend(): void {
    this.#suspended = true;
    this.regulate();
  }

  override finish(): void {
    this.#suspended = false;
    this.#finishing = true;
    super.finish();
    this.vacated();
  }

  destroy(): void {
    this.#link.close(true);
    this.closed();
    this.abort('the server is shutting down', true);
  }

  vacated(): void {
    if (this.waiting.size > 0) this.pipeline.load.admission.wake(this);
    if (this.#paused || this.waiting.size > 0) this.regulate();
    if (!(this.#closed || this.#finishing) || !this.idle) return;
    if (this.#closed) this.pipeline.forget(this);
    else this.#hangUp();
  }

  /** A message with no id of its own may be part of a call in progress, which must not go on as if it had been read. */
  protected override refuseUnparsed(body: Body, why: string): void {
    const idText = idOfUnparsed(toText(body));
    if (this.#calling.unanswered > 0 && (idText === undefined || idText === 'null')) this.drop(why);
    else super.refuseUnparsed(body, why);
  }

  /** A request may be on its way. Every call that ran has had its reply, so the last word says that any other did not. */
  #hangUp(): void {
    const { closing } = this.pipeline.load.admission;
    if (closing && this.hearsGrants) this.#link.send(this.pipeline.writer.codec.error(closing, 'null'));
    this.hearsGrants = false;
    this.#link.close(false);
  }

  protected override askFor(call: ServerCall, count: number): void {
    super.askFor(call, count);
    if (this.#paused) this.regulate();
  }

  /** Whether a handler waits for chunks that may lie behind what is held back. */
  #awaitsChunks(): boolean {
    for (const { upload } of this.uploads ?? []) if (upload?.isAwaited) return true;
    return false;
  }

  #forgetUnread(): void {
    this.#unread?.end();
    this.#unread = undefined;
  }

  #isFlooded(): boolean {
    return this.waitingBytes > MAX_HELD;
  }

  /** Whether every running handler may be waiting for the other side, so that to stop reading would be a deadlock. */
  #isStalled(): boolean {
    return !this.full && this.#calling.unanswered >= this.running.length - this.parked;
  }

  /** Handles what must not wait behind requests: replies to this side's calls, cancels, grants and pings. */
  protected steer(incoming: Incoming): boolean {
    const { message } = incoming;
    const method = isRecord(message) ? message.method : undefined;
    if (typeof method === 'string' && method[0] !== '$') return false;
    if (isForCaller(message)) return this.#calling.accept(message);
    if (method !== PING) return this.control(incoming);
    this.askedRich ||= VALUES in Object(message);
    const idText = exactId(Object(message).id);
    if (idText !== undefined) this.reply(this.pipeline.writer.codec.result(null, idText));
    return true;
  }
}
