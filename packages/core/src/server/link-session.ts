import type { ClientStub } from '../call/client-stub.ts';
import type { Link, Origin, Receiver } from '../seam/transport.ts';
import { exactId } from '../wire/ids.ts';
import { limitError } from '../wire/limits.ts';
import { type Body, isForCaller, isRecord, PING, VALUES } from '../wire/messages.ts';
import type { Pipeline } from './pipeline.ts';
import type { Parsed } from './request-reader.ts';
import type { ServerCall } from './server-call.ts';
import { expectsReply, Session } from './session.ts';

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
  /** What has been sent since the link said that it was full. */
  #overflow = 0;
  #paused = false;
  #resuming = false;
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
    return this.waitingBytes > MAX_HELD && this.#isStalled();
  }

  /** A batch starts as a whole, since its entries may wait for each other. */
  hasRoomFor({ batch }: ServerCall): boolean {
    const calls = batch ? batch.unstarted : 1;
    const { length } = this.running;
    return calls === 0 || (!this.full && (length === 0 || length + calls <= this.pipeline.limits.maxInFlight));
  }

  receive(body: Body): void {
    if (this.#closed) return;
    const { reader } = this.pipeline;
    const parsed = reader.parse(body, this);
    if (parsed && !this.#steer(parsed)) reader.accept(parsed, this);
    if (this.#paused || this.full || this.waiting.size > 0) this.regulate();
  }

  /** Reads on while nothing is held back, and while a handler waits for an answer that lies behind what is. */
  regulate(): void {
    const pause =
      this.#calling.unanswered > 0
        ? this.waitingBytes + this.#overflow > MAX_HELD && !this.#isStalled()
        : this.waiting.size > 0 || this.full;
    if (pause === this.#paused || this.#closed) return;
    this.#paused = pause;
    this.#link.pause(pause);
  }

  override drained(): void {
    this.#overflow = 0;
    super.drained();
    this.#calling.drained();
    this.vacated();
  }

  ended(tooLarge?: boolean): void {
    if (!this.hearsGrants || this.#closed) return;
    if (tooLarge) this.pipeline.reader.refuse(this, limitError('maxMessageBytes', this.pipeline.limits));
    this.hearsGrants = false;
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
    this.#calling.closed(cause);
    // Notifications were handed over for good, so they run whether or not their sender stays.
    this.abort('the caller left', expectsReply);
    this.vacated();
  }

  reply(body: Body): void {
    if (this.#closed || typeof body !== 'string') return;
    if (this.full) this.#overflow += body.length;
    if (!this.#link.send(body)) this.full = true;
  }

  sendItem(text: string): void {
    this.reply(text);
  }

  finish(): void {
    this.#finishing = true;
    this.vacated();
  }

  destroy(): void {
    this.#link.close(true);
    this.closed();
    this.abort('the server is shutting down', () => true);
  }

  protected vacated(): void {
    if (this.#resuming) return;
    if (this.waiting.size > 0) {
      this.#resuming = true;
      this.pipeline.admission.resume(this);
      this.#resuming = false;
    }
    if (this.#paused) this.regulate();
    if (this.running.length > 0 || this.waiting.size > 0) return;
    if (this.#closed) this.pipeline.forget(this);
    else if (this.#finishing) this.#link.close(false);
  }

  /** Whether every running handler may be waiting for the other side, so that to stop reading would be a deadlock. */
  #isStalled(): boolean {
    return !this.full && this.#calling.unanswered >= this.running.length;
  }

  /** Handles what must not wait behind requests: replies to this side's calls, cancels, grants and pings. */
  #steer(parsed: Parsed): boolean {
    const { message } = parsed;
    const method = isRecord(message) ? message.method : undefined;
    if (typeof method === 'string' && method[0] !== '$') return false;
    if (isForCaller(message)) return this.#calling.accept(message);
    if (method !== PING) return this.control(parsed);
    this.askedRich ||= VALUES in Object(message);
    const idText = exactId(Object(message).id);
    if (idText !== undefined) this.reply(this.pipeline.writer.codec.result(null, idText));
    return true;
  }
}
