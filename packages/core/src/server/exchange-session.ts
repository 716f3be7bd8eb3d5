import { MAX_DELAY } from '../runtime/timing.ts';
import type { Origin, Receiver, Responder } from '../seam/transport.ts';
import { toText } from '../wire/bytes.ts';
import { childrenOf } from '../wire/json-scan.ts';
import { limitError, pastLimit } from '../wire/limits.ts';
import type { Body } from '../wire/messages.ts';
import { cancelled, type RpcError } from '../wire/rpc-error.ts';
import type { Pipeline } from './pipeline.ts';
import { ServerCall } from './server-call.ts';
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

  get accountsForNotifications(): boolean {
    return this.#responder.failed !== undefined;
  }

  hasRoomFor(): boolean {
    return true;
  }

  start(body: Body | RpcError): void {
    const { deadline, timeLeft = Infinity } = this.origin;
    const untilDeadline = deadline === undefined ? Infinity : deadline - Date.now();
    if (untilDeadline < Infinity || timeLeft < Infinity)
      this.deadline = performance.now() + Math.min(untilDeadline, Number.isNaN(timeLeft) ? Infinity : timeLeft);
    if (this.#responder.failed && !(body instanceof Error) && !this.pipeline.reader.protocol) this.#body = body;
    if (typeof body === 'string' || body instanceof Uint8Array) this.take(body);
    else if (body.ran === false) this.refuse(new ServerCall(this, undefined, 'null'), body);
    else this.pipeline.reader.refuse(this, body);
    this.#started = true;
    if (!this.idle) {
      this.pipeline.sessions.add(this);
      if (untilDeadline <= MAX_DELAY)
        this.#timer = setTimeout(() => this.#giveUp('its deadline passed'), Math.max(untilDeadline, 10));
    }
    this.vacated();
  }

  receive(body: Body): void {
    const { reader, load } = this.pipeline;
    const incoming = reader.scan(body, this);
    if (incoming && incoming.weight > load.budget.limit)
      this.refuseUnparsed(body, `An item ${pastLimit('maxHeldBytes', load.limits)}`);
    else if (incoming && reader.parse(incoming, this)) this.control(incoming);
  }

  receiveBytes(bytes: Uint8Array | undefined): void {
    const upload = this.running[0]?.upload;
    if (bytes) upload?.push(bytes, bytes.length);
    else upload?.finish();
  }

  ended(tooLarge?: boolean): void {
    if (tooLarge) this.pipeline.reader.refuse(this, limitError('maxMessageBytes', this.pipeline.limits));
    for (const call of this.running) call.upload?.cut(cancelled('the upload was cut short'));
  }

  closed(): void {
    this.#giveUp('the caller left');
  }

  reply(body: Body, crashed: boolean): void {
    if (this.#mute) return;
    if ((this.#responder.eager && this.waiting.size === 0) || this.#onlyCallsAreLeft()) this.#end(body, crashed);
    else this.#held = body;
  }

  sendItem(text: string): void {
    // From its first item on, a stream is timed by its caller, who counts silence.
    clearTimeout(this.#timer);
    if (!this.#responder.send?.(text)) this.full = true;
  }

  failed(call: ServerCall, error: RpcError, cause: unknown): void {
    if (this.#replied) return;
    if (!this.#responder.failed) {
      // Its sender still waits to hear that it was taken, and can send it elsewhere.
      const isRefused = error.ran === false && !call.context && !this.pipeline.reader.protocol;
      if (isRefused) this.#held ??= this.pipeline.writer.codec.error(error, 'null');
      return;
    }
    const entries = call.batch && this.#body ? [...childrenOf(toText(this.#body))] : [];
    this.#responder.failed(call.request, error, cause, entries[call.entry]);
  }

  override opened(call: ServerCall): void {
    super.opened(call);
    this.#responder.opened?.(call.parked);
  }

  override pull(call: ServerCall, count: number): void {
    // A handler may read before the transport has the receiver in hand.
    Promise.resolve().then(() => {
      clearTimeout(this.#timer);
      super.pull(call, count);
    });
  }

  protected override askFor(call: ServerCall, count: number): void {
    if (this.#responder.pull) this.#responder.pull(call.upload?.isAwaited === true);
    else super.askFor(call, count);
  }

  destroy(): void {
    if (!this.#replied) this.#responder.abort();
    this.#replied = true;
    this.abort('the server is shutting down', true);
  }

  vacated(): void {
    if (!this.#started) return;
    if (this.idle) {
      clearTimeout(this.#timer);
      this.#end(this.#held, false);
      this.pipeline.forget(this);
    } else if (this.#mayLeaveEarly()) {
      this.#end(this.#held, false);
    }
  }

  protected steer(): boolean {
    return false;
  }

  #onlyCallsAreLeft(): boolean {
    return this.running.every(expectsReply) && this.waiting.size === 0;
  }

  /** Notifications that have started run on after the exchange, but only while few do: past that, making their senders wait holds them back. */
  #mayLeaveEarly(): boolean {
    const { sessions, limits } = this.pipeline;
    const hasStarted = this.waiting.size === 0 && !this.backlog?.size;
    return (
      this.#responder.eager === true &&
      hasStarted &&
      sessions.size <= limits.maxInFlight &&
      !this.running.some(expectsReply)
    );
  }

  #giveUp(why: string): void {
    this.#mute = true;
    this.abort(why);
  }

  #end(body: Body | undefined, crashed: boolean): void {
    if (this.#replied) return;
    this.#replied = true;
    this.#responder.reply(body, crashed);
  }
}
