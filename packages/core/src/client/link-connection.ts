import type { Link } from '../seam/transport.ts';
import { excerpt, toText } from '../wire/bytes.ts';
import { fits, pastLimit } from '../wire/limits.ts';
import {
  type Body,
  CANCEL,
  idIn,
  isAboutCall,
  isForCaller,
  isRecord,
  MORE,
  type Params,
  PING,
} from '../wire/messages.ts';
import { errorFrom, legacyErrorFrom } from '../wire/received-error.ts';
import { ErrorCode, type RpcError } from '../wire/rpc-error.ts';
import type { Attempt, Carrier, Ending } from './attempt.ts';
import { Connection, type ConnectionHost, type ConnectionOwner } from './connection.ts';
import { PingWatch } from './ping-watch.ts';
import { advance, noOutcome, settle } from './reply-reader.ts';
import { SilenceWatch } from './silence-watch.ts';

/** The half of a link that answers the other side's calls. */
export interface AnsweringHalf {
  receive(text: string): void;
  /** This side has sent a call, whose answer must be read even if requests are being held back. */
  regulate(): void;
  drained(): void;
  closed(): void;
}

/** Calls over a two-way link, where each message stands alone and replies are matched by id. */
export class LinkConnection extends Connection implements Carrier {
  readonly batches = false;
  readonly sent = true;
  readonly connection = this;
  /** Present if the client has an evaluator. */
  answering: AnsweringHalf | undefined;
  readonly #link: Link;
  #full = false;
  /** Notifications that resolve once the link has flushed. */
  #unflushed: Attempt[] = [];
  /** Errors with a null id: each answers some call, but does not say which. */
  readonly #orphans: RpcError[] = [];
  /** Whether a notification was ever sent, which such an error might be about. */
  #notified = false;
  /** The start of the last message that was passed over since a call left. It may say why the link then closes. */
  #unknown: string | undefined;
  /** Whether requests say how long their callers will wait. */
  #sendsDeadlines: boolean;
  /** Set once it must be replaced, as soon as only streams are left on it. */
  #spent = false;
  readonly #send = (text: string): void => this.#write(text);
  readonly #silence = new SilenceWatch(
    () => this.sendPing(),
    () => this.owner.replace(this, 'dead', new Error('it has gone silent, and did not answer a ping')),
  );
  readonly #watch: PingWatch;

  constructor(host: ConnectionHost, owner: ConnectionOwner, link: Link) {
    super(host, owner);
    this.#link = link;
    this.#watch = new PingWatch(link, this);
    this.#sendsDeadlines = host.deadlines ?? owner.transport.knowsExtensions === true;
  }

  get ready(): boolean {
    return !this.isFilled && !this.#full && !this.#watch.pinging && !this.#spent && !this.gone;
  }

  send(attempt: Attempt): void {
    this.#unknown = undefined;
    const body = this.take(attempt, this);
    this.#write(
      this.#sendsDeadlines && attempt.id !== undefined && typeof body === 'string'
        ? this.#withDeadline(body, attempt)
        : body,
    );
    this.#spent ||= this.#link.isSpent?.(this.taken) === true;
    this.answering?.regulate();
    if (attempt.id !== undefined) return;
    this.#notified = true;
    if (this.#unflushed.push(attempt) === 1) Promise.resolve().then(() => this.#flush());
  }

  release(attempt: Attempt, ending: Ending): void {
    if (!this.gone && ending !== 'answered' && attempt.id !== undefined) {
      this.#notified = true;
      this.host.pending.reserve(attempt.id);
      this.#write(this.host.writer.codec.control(CANCEL, attempt.id));
      this.#watch.gaveUp(attempt, ending === 'timed out');
    }
    this.free(attempt, ending);
    if (this.gone) return;
    if (this.#orphans.length > 0 && !this.#notified) this.#adoptOrphans();
    // With nothing in flight, no call is left that they could be about.
    if (this.busy === 0 && this.#orphans.length > 0) this.#orphans.length = 0;
    if (this.#link.isSpent && !this.retirement) this.#replaceIfSpent();
    this.owner.vacated();
  }

  grant(attempt: Attempt, count: number): void {
    this.#write(this.host.writer.codec.control(MORE, attempt.id, count));
  }

  sendPing(): void {
    this.#write(this.host.writer.codec.request(PING, undefined, PING));
  }

  close(force: boolean): void {
    this.#silence.stop();
    this.#link.close(force);
  }

  receive(body: Body): void {
    if (this.gone) return;
    let text = '';
    let message: unknown;
    try {
      text = toText(body);
      message = this.host.writer.codec.parse(text);
    } catch {
      // It is not JSON, which is dealt with below.
    }
    if (this.accept(message)) return;
    const request: unknown = Array.isArray(message) ? message[0] : message;
    if (isRecord(request) && request.jsonrpc === '2.0') this.#answer(message, text);
    else if (this.owner.transport.stray) this.owner.transport.stray(body, this);
    else if (isRecord(message) && isLegacyNotification(message)) this.#hear(message.method, message.params);
    else if (typeof message === 'object' || this.#link.delimited) this.#unknown = excerpt(body, 80);
    else this.#refuse(`it sent ${JSON.stringify(excerpt(body, 80))}, which is not JSON-RPC`, excerpt(body));
  }

  /** Takes a parsed reply, batch of replies or item. Returns false for anything else. */
  accept(message: unknown): boolean {
    if (Array.isArray(message)) {
      if (!isForCaller(message)) return false;
      this.#acceptArray(message.filter(isRecord));
      return true;
    }
    if (!isRecord(message)) return false;
    this.hear();
    if (message.method === undefined) return this.#acceptReply(message);
    if (!isAboutCall(message.method) || !isRecord(message.params)) return false;
    const attempt = this.host.pending.get(idIn(message.params));
    if (attempt?.carrier === this) advance(attempt, message.method, message.params, this.#send);
    if (this.#spent && !this.retirement) this.#replaceIfSpent();
    return true;
  }

  drained(): void {
    this.#full = false;
    this.answering?.drained();
    this.owner.vacated();
  }

  ended(tooLarge?: boolean): void {
    if (tooLarge) this.#refuse(`its message ${pastLimit('maxMessageBytes', this.host.limits)}`);
    else this.#link.close(true);
  }

  override hear(): void {
    super.hear();
    this.#watch.heard();
    this.#silence.stop();
  }

  /** A link that can stop its peer is judged by pings alone. */
  protected override suspect(): void {
    if (this.#link.unresponsive) return;
    super.suspect();
    if (this.#link.mayGoSilent && !this.retirement) this.#silence.suspect();
  }

  protected override closeRetired(): void {
    if (this.retirement === 'spare' && this.#link.retire) this.#link.retire();
    else super.closeRetired();
  }

  override closed(cause?: unknown): void {
    this.#watch.stop();
    this.#silence.stop();
    this.answering?.closed();
    // An error with no id that came before the end, such as the refusal of a line, says most about it.
    const last = this.#unknown && new Error(`the other side sent ${JSON.stringify(this.#unknown)}, and closed it`);
    super.closed(this.#orphans[0] ?? cause ?? last);
  }

  /** A server that answers a batch's lines with one array has said all that it will about that batch. */
  #acceptArray(replies: Record<string, unknown>[]): void {
    const batches = new Set(replies.map((reply) => this.host.pending.get(idIn(reply))?.batch));
    for (const reply of replies) this.accept(reply);
    for (const attempt of this.attempts()) {
      if (typeof attempt.batch !== 'object' || !batches.has(attempt.batch)) continue;
      attempt.fail('BAD_RESPONSE', 'its answer to the batch leaves this call out', undefined, 'abandoned');
    }
  }

  #acceptReply(reply: Record<string, unknown>): boolean {
    if (reply.jsonrpc === undefined && !('id' in reply && isForCaller(reply))) return false;
    const id = idIn(reply) ?? null;
    const attempt = this.host.pending.get(id);
    const isUnrun = isRecord(reply.error) && reply.error.ran === false;
    // Only a server that reads deadlines says this, and it says it when it is too busy to do without them.
    if (isUnrun) this.#sendsDeadlines = this.host.deadlines ?? true;
    if (isUnrun && id === null && Object(reply.error).closing === true) {
      this.#takeLeave(reply);
    } else if (attempt?.carrier === this) {
      if (!settle(attempt, reply)) attempt.fail('BAD_RESPONSE', noOutcome(reply));
    } else if (this.#watch.pinging && (id === PING || id === null)) {
      this.#watch.stop();
      this.owner.vacated();
    } else if (id === null && this.#orphans.length < this.busy) {
      const error = errorFrom(reply.error) ?? legacyErrorFrom(reply);
      if (error) this.#orphans.push(error);
      if (!this.#notified) this.#adoptOrphans();
    } else {
      this.host.pending.answeredLate(id);
      this.#watch.answeredLate(id);
    }
    return true;
  }

  /** The server's last word: whatever it has not answered did not run. */
  #takeLeave({ error }: Record<string, unknown>): void {
    this.owner.replace(this, 'leaving', errorFrom(error));
    for (const attempt of this.attempts()) settle(attempt, { error });
  }

  #withDeadline(request: string, { call }: Attempt): string {
    const timeLeft = Math.ceil(call.due - performance.now());
    if (timeLeft === (this.owner.transport.impliedTimeLeft ?? Infinity)) return request;
    const timed = this.host.writer.codec.withTimeLeft(request, timeLeft < Infinity ? timeLeft : null);
    return fits(timed, this.host.limits.maxMessageBytes) ? timed : request;
  }

  /** Its successor starts only after its calls, which may count on running one at a time. A stream could last for ever. */
  #replaceIfSpent(): void {
    this.#spent ||= this.#link.isSpent?.(this.taken) === true;
    if (this.#spent && this.attempts().every(({ stream }) => stream)) this.owner.replace(this, 'spare');
  }

  /** Once no more calls are left than errors without an id, those errors must be theirs. */
  #adoptOrphans(): void {
    if (this.#orphans.length === 0 || this.busy > this.#orphans.length) return;
    const errors = this.#orphans.splice(0);
    for (const [at, attempt] of this.attempts().entries()) if (errors[at]) attempt.refuse(errors[at]);
  }

  #answer(message: unknown, text: string): void {
    if (this.answering) {
      this.answering.receive(text);
    } else if (!this.#full && isRecord(message) && (typeof message.id === 'string' || typeof message.id === 'number')) {
      const error = { code: ErrorCode.MethodNotFound, message: 'Method not found: this client has no evaluator' };
      this.#write(this.host.writer.codec.error(error, JSON.stringify(message.id)));
    }
  }

  #hear(method: string, params: Params): void {
    this.answering?.receive(toText(this.host.writer.codec.request(method, params, undefined)));
  }

  #refuse(why: string, body?: string): void {
    this.#silence.stop();
    this.#watch.stop();
    this.answering?.closed();
    this.lose('BAD_RESPONSE', why, { body });
    this.#link.close(true);
  }

  #write(body: Body): void {
    if (!this.#link.send(typeof body === 'string' ? body : toText(body))) this.#full = true;
  }

  #flush(): void {
    const attempts = this.#unflushed;
    this.#unflushed = [];
    if (!this.gone) this.#link.flush?.();
    for (const attempt of attempts) attempt.resolve(undefined);
  }
}

/** JSON-RPC 1.0 has no version, and gives a notification a null id. */
function isLegacyNotification(message: Record<string, unknown>): message is { method: string; params: Params } {
  return typeof message.method === 'string' && typeof message.params === 'object' && (message.id ?? null) === null;
}
