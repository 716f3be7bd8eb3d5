import { MAX_DELAY } from '../runtime/timing.ts';
import type { Origin, Receiver, Responder } from '../seam/transport.ts';
import { limitError } from '../wire/limits.ts';
import { type Body, isRecord } from '../wire/messages.ts';
import type { Dispatcher } from './dispatcher.ts';
import { expectsReply, Session } from './session.ts';

/** One message and its one reply, as on HTTP and AMQP. As a `Receiver` it takes the grants and cancels of its stream. */
export class ExchangeSession extends Session implements Receiver {
  readonly #responder: Responder;
  #started = false;
  #replied = false;
  /** Whether nobody would read a reply. */
  #mute = false;
  /** A reply that waits for the notifications of its batch. */
  #held: Body | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(dispatcher: Dispatcher, responder: Responder, origin: Origin) {
    super(dispatcher, origin);
    this.#responder = responder;
  }

  start(body: Body): void {
    const { deadline } = this.origin;
    const timeLeft = deadline === undefined ? Infinity : deadline - Date.now();
    if (timeLeft > 0) this.dispatcher.dispatchBody(body, this);
    this.#started = true;
    if (this.running.length > 0) {
      this.dispatcher.sessions.add(this);
      if (timeLeft <= MAX_DELAY) this.#timer = setTimeout(() => this.#giveUp('its deadline passed'), timeLeft);
    }
    this.vacated();
  }

  receive(body: Body): void {
    const parsed = this.dispatcher.parse(body, this);
    if (parsed && isRecord(parsed.message)) this.control(parsed.message, parsed.text);
  }

  ended(tooLarge?: boolean): void {
    if (tooLarge) this.dispatcher.refuse(this, limitError('maxMessageBytes', this.dispatcher.limits));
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
      this.dispatcher.forget(this);
    } else if (this.#mayLeaveEarly()) {
      this.#end(undefined, false);
    }
  }

  /** Notifications run on after the exchange only while few do: past that, making their senders wait holds them back. */
  #mayLeaveEarly(): boolean {
    const { sessions, limits } = this.dispatcher;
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
