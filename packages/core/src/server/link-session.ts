import type { Client } from '../call/client-stub.ts';
import type { Link, Origin, Receiver } from '../seam/transport.ts';
import { exactId } from '../wire/ids.ts';
import { limitError } from '../wire/limits.ts';
import { type Body, isForCaller, isRecord, PING } from '../wire/messages.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import type { Dispatcher } from './dispatcher.ts';
import { cancelled, expectsReply, Session } from './session.ts';

/** The calling half of a link on which this side also answers. */
export interface Caller {
  readonly client: Client;
  /** How many of its calls the other side has yet to answer. */
  readonly waiting: number;
  /** Takes a reply or an item. Returns false if this side never made a call. */
  accept(message: unknown): boolean;
  drained(): void;
  closed(cause?: unknown): void;
}

/** How much is held while an answer is looked for behind it: requests, and replies that the link has no room for. */
const MAX_HELD = 16 * 1024 * 1024;
/** What holding a message costs, beside its text. */
const OVERHEAD = 256;

interface Held {
  message: unknown;
  text: string;
}

/** The answering half of a two-way link. It holds a caller back when too much runs, or when replies go unread. */
export class LinkSession extends Session implements Receiver {
  readonly #link: Link;
  readonly #caller: Caller;
  /** Requests that were read but may not start yet, oldest first. */
  #held: Held[] = [];
  #heldLength = 0;
  /** What has been sent since the link said that it was full. */
  #overflow = 0;
  #paused = false;
  #releasing = false;
  #inputEnded = false;
  #finishing = false;
  #closed = false;
  #probes: ReturnType<typeof setInterval> | undefined;

  constructor(dispatcher: Dispatcher, link: Link, origin: Origin, caller: Caller) {
    super(dispatcher, origin);
    this.#link = link;
    this.#caller = caller;
    dispatcher.sessions.add(this);
  }

  override get peer(): Client {
    return this.#caller.client;
  }

  override get hearsGrants(): boolean {
    return !this.#inputEnded;
  }

  receive(body: Body): void {
    if (this.#closed) return;
    const parsed = this.dispatcher.parse(body, this);
    if (!parsed) {
      this.regulate();
      return;
    }
    const { message, text } = parsed;
    const method = isRecord(message) ? message.method : undefined;
    if ((typeof method !== 'string' || method[0] === '$') && this.#steer(message, text)) return;
    if (this.#held.length === 0 && this.#hasRoomFor(message)) {
      this.dispatcher.dispatch(message, text, this);
    } else if (this.#heldLength > MAX_HELD && this.#isStalled()) {
      this.dispatcher.dispatch(message, text, this, new RpcError(ErrorCode.Busy, 'Too many calls are waiting'));
      this.regulate();
    } else {
      this.#held.push({ message, text });
      this.#heldLength += text.length + OVERHEAD;
      this.regulate();
    }
  }

  /** Reads on while nothing is held back, and while a handler waits for an answer that lies behind what is. */
  regulate(): void {
    const { waiting } = this.#caller;
    const pause =
      waiting > 0
        ? this.#heldLength + this.#overflow > MAX_HELD && !this.#isStalled()
        : this.#held.length > 0 || this.full;
    if (pause === this.#paused || this.#closed) return;
    this.#paused = pause;
    this.#link.pause(pause);
  }

  override drained(): void {
    this.#overflow = 0;
    super.drained();
    this.#caller.drained();
    this.vacated();
  }

  ended(tooLarge?: boolean): void {
    if (this.#inputEnded || this.#closed) return;
    if (tooLarge) this.dispatcher.refuse(this, limitError('maxMessageBytes', this.dispatcher.limits));
    this.#inputEnded = true;
    this.#caller.closed();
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
    this.#caller.closed(cause);
    // Notifications were handed over for good, so they run whether or not their sender stays.
    this.#held = this.#held.flatMap(({ message }) =>
      [message]
        .flat()
        .flatMap((entry) => (isRecord(entry) && entry.id === undefined ? { message: entry, text: '' } : [])),
    );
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
    this.#held = [];
    this.#link.close(true);
    this.closed();
    this.abort('the server is shutting down', () => true);
  }

  protected override cancel(idText: string): void {
    super.cancel(idText);
    const held = this.#held.find(({ message }) => isRecord(message) && exactId(message.id) === idText);
    if (!held || this.#releasing) return;
    this.#held.splice(this.#held.indexOf(held), 1);
    this.#heldLength -= held.text.length + OVERHEAD;
    this.dispatcher.refuse(this, cancelled('the caller gave up'), held.message, idText);
    this.regulate();
  }

  protected vacated(): void {
    if (this.#releasing) return;
    if (this.#held.length > 0) this.#release();
    if (this.#paused) this.regulate();
    if (this.running.length > 0 || this.#held.length > 0) return;
    if (this.#closed) this.dispatcher.forget(this);
    else if (this.#finishing) this.#link.close(false);
  }

  #release(): void {
    this.#releasing = true;
    let count = 0;
    for (const { message, text } of this.#held) {
      if (!this.#hasRoomFor(message)) break;
      count++;
      this.#heldLength -= text.length + OVERHEAD;
      this.dispatcher.dispatch(message, text, this);
    }
    this.#held.splice(0, count);
    this.#releasing = false;
  }

  /** Whether every running handler may be waiting for the other side, so that to stop reading would be a deadlock. */
  #isStalled(): boolean {
    return !this.full && this.#caller.waiting >= this.running.length;
  }

  #hasRoomFor(message: unknown): boolean {
    const { length } = this.running;
    const calls = Array.isArray(message) ? message.length : 1;
    return !this.full && (length === 0 || length + calls <= this.dispatcher.limits.maxInFlight);
  }

  /** Handles what must not wait behind requests: replies to this side's calls, cancels, grants and pings. */
  #steer(message: unknown, text: string): boolean {
    if (isForCaller(message)) return this.#caller.accept(message);
    if (!isRecord(message)) return false;
    if (message.method !== PING) return this.control(message, text);
    const idText = exactId(message.id);
    if (idText !== undefined) this.reply(this.dispatcher.codec.result(null, idText));
    this.regulate();
    return true;
  }
}
