import { MAX_DELAY } from '../runtime/timing.ts';
import type { Origin, Receiver, Responder } from '../seam/transport.ts';
import { toText } from '../wire/bytes.ts';
import { childrenOf } from '../wire/json-scan.ts';
import { limitError } from '../wire/limits.ts';
import type { Body } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';
import type { Pipeline } from './pipeline.ts';
import type { ServerCall } from './server-call.ts';
import { expectsReply, Session } from './session.ts';

/** One message and its one reply. As a `Receiver` it takes the grants and cancels of its stream. */
export class ExchangeSession extends Session implements Receiver {
  readonly peer = undefined;
  readonly overflowing = false;
  readonly #responder: Responder;
  /** Kept for a responder that wants the text of an entry that fails. */
  #body: Body | undefined;
  #started = false;
  #replied = false;
  /** Whether nobody would read a reply. */
  #mute = false;
  /** A reply that waits for the notifications of its batch. */
  #held: Body | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(pipeline: Pipeline, responder: Responder, origin: Origin) {
    super(pipeline, origin);
    this.#responder = responder;
    this.canStream = responder.send !== undefined && !pipeline.reader.protocol;
  }

  hasRoomFor(): boolean {
    return true;
  }

  start(body: Body | RpcError): void {
    const { deadline } = this.origin;
    const timeLeft = deadline === undefined ? Infinity : deadline - Date.now();
    if (this.#responder.failed && !(body instanceof Error) && !this.pipeline.reader.protocol) this.#body = body;
    if (typeof body !== 'string' && !(body instanceof Uint8Array)) this.pipeline.reader.refuse(this, body);
    else if (timeLeft > 0) this.pipeline.reader.read(body, this);
    this.#started = true;
    if (this.running.length > 0) {
      this.pipeline.sessions.add(this);
      if (timeLeft <= MAX_DELAY) this.#timer = setTimeout(() => this.#giveUp('its deadline passed'), timeLeft);
    }
    this.vacated();
  }

  receive(body: Body): void {
    const parsed = this.pipeline.reader.parse(body, this);
    if (parsed) this.control(parsed);
  }

  ended(tooLarge?: boolean): void {
    if (tooLarge) this.pipeline.reader.refuse(this, limitError('maxMessageBytes', this.pipeline.limits));
  }

  closed(): void {
    this.#giveUp('the caller left');
  }

  reply(body: Body, crashed: boolean): void {
    if (this.#mute) return;
    if (this.#responder.eager || this.running.every(expectsReply)) this.#end(body, crashed);
    else this.#held = body;
  }

  sendItem(text: string): void {
    // From its first item on, a stream is timed by its caller, who counts silence.
    clearTimeout(this.#timer);
    if (!this.#responder.send?.(text)) this.full = true;
  }

  failed(call: ServerCall, error: RpcError, cause: unknown): void {
    if (this.#replied || !this.#responder.failed) return;
    const entries = call.batch && this.#body ? [...childrenOf(toText(this.#body))] : [];
    this.#responder.failed(call.request, error, cause, entries[call.entry]);
  }

  finish(): void {}

  destroy(): void {
    if (!this.#replied) this.#responder.abort();
    this.#replied = true;
    this.abort('the server is shutting down', () => true);
  }

  protected vacated(): void {
    if (!this.#started) return;
    if (this.running.length === 0) {
      clearTimeout(this.#timer);
      this.#end(this.#held, false);
      this.pipeline.forget(this);
    } else if (this.#mayLeaveEarly()) {
      this.#end(undefined, false);
    }
  }

  /** Notifications run on after the exchange only while few do: past that, making their senders wait holds them back. */
  #mayLeaveEarly(): boolean {
    const { sessions, limits } = this.pipeline;
    return this.#responder.eager === true && sessions.size <= limits.maxInFlight && !this.running.some(expectsReply);
  }

  #giveUp(why: string): void {
    this.#mute = true;
    this.abort(why, expectsReply);
  }

  #end(body: Body | undefined, crashed: boolean): void {
    if (this.#replied) return;
    this.#replied = true;
    this.#responder.reply(body, crashed);
  }
}
