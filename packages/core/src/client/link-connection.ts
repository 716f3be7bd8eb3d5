import type { Link } from '../seam/transport.ts';
import type { LinkSession } from '../server/link-session.ts';
import { excerpt, toText } from '../wire/bytes.ts';
import { pastLimit } from '../wire/limits.ts';
import { type Body, CANCEL, controlMessage, ITEM, isForCaller, isRecord, MORE, PING } from '../wire/messages.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import type { PendingCall } from './attempt.ts';
import { Channel, type ChannelOwner, type ClientParts, errorFrom, idIn } from './connection.ts';
import type { Ending } from './pending-calls.ts';
import { PingWatch } from './ping-watch.ts';

/** Calls over a two-way link, where each message stands alone and replies are matched by id. */
export class LinkChannel extends Channel {
  readonly packs = false;
  /** Answers the other side's calls, if the client has an evaluator. */
  session: LinkSession | undefined;
  readonly #link: Link;
  #full = false;
  /** Notifications that resolve once the link has flushed. */
  #unflushed: PendingCall[] = [];
  /** Errors with a null id: each answers some call, but does not say which. */
  readonly #orphans: RpcError[] = [];
  /** Whether a notification was ever sent, which such an error might be about. */
  #notified = false;
  readonly #watch: PingWatch;

  constructor(parts: ClientParts, owner: ChannelOwner, link: Link) {
    super(parts, owner);
    this.#link = link;
    this.#watch = new PingWatch(link, this);
  }

  get ready(): boolean {
    return this.busy < this.capacity && !this.#full && !this.#watch.pinging && !this.gone;
  }

  send(call: PendingCall): void {
    this.#write(this.take(call));
    this.session?.regulate();
    if (call.id !== undefined) return;
    this.#notified = true;
    if (this.#unflushed.push(call) === 1) queueMicrotask(() => this.#flush());
  }

  release(call: PendingCall, ending: Ending): void {
    this.busy--;
    if (this.gone) return;
    if (ending !== 'answered' && call.id !== undefined) {
      this.#notified = true;
      this.#write(controlMessage(CANCEL, JSON.stringify(call.id)));
      this.#watch.gaveUp(call, ending === 'timed out');
    }
    if (this.#orphans.length > 0 && !this.#notified) this.#adoptOrphans();
    // With nothing in flight, no call is left that they could be about.
    if (this.busy === 0 && this.#orphans.length > 0) this.#orphans.length = 0;
    this.owner.vacated();
  }

  grant(call: PendingCall, count: number): void {
    this.#write(controlMessage(MORE, JSON.stringify(call.id), `,"count":${count}`));
  }

  sendPing(): void {
    this.#write(this.writer.codec.request(PING, undefined, PING));
  }

  close(force: boolean): void {
    this.#link.close(force);
  }

  receive(body: Body): void {
    if (this.gone) return;
    let text = '';
    let message: unknown;
    try {
      text = toText(body);
      message = this.writer.codec.parse(text);
    } catch {
      // It is not JSON, which is dealt with below.
    }
    if (this.accept(message)) return;
    const request: unknown = Array.isArray(message) ? message[0] : message;
    if (isRecord(request) && request.jsonrpc === '2.0') this.#answer(message, text);
    else if (this.owner.transport.stray) this.owner.transport.stray(body, this);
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
    this.#watch.heard();
    if (message.method === undefined) return this.#acceptReply(message);
    if (message.method !== ITEM || !isRecord(message.params)) return false;
    const call = this.pending.find(idIn(message.params), false);
    if (call?.channel === this) this.deliver(call, message.params, true);
    return true;
  }

  drained(): void {
    this.#full = false;
    this.session?.drained();
    this.owner.vacated();
  }

  ended(tooLarge?: boolean): void {
    if (tooLarge) this.#refuse(`its message ${pastLimit('maxMessageBytes', this.limits)}`);
    else this.#link.close(true);
  }

  override closed(cause?: unknown): void {
    this.#watch.stop();
    this.session?.closed();
    // An error with no id that came before the end, such as the refusal of a line, says most about it.
    super.closed(this.#orphans[0] ?? cause);
  }

  /** A server that answers a batch's lines with one array has said all that it will about that batch. */
  #acceptArray(replies: Record<string, unknown>[]): void {
    const packs = new Set(replies.map((reply) => this.pending.find(idIn(reply), false)?.pack));
    for (const reply of replies) this.accept(reply);
    for (const call of this.calls()) {
      if (typeof call.pack !== 'object' || !packs.has(call.pack)) continue;
      this.pending.fail(call, 'BAD_RESPONSE', 'its answer to the batch leaves this call out', undefined, 'abandoned');
    }
  }

  #acceptReply(reply: Record<string, unknown>): boolean {
    if (reply.jsonrpc === undefined && !('id' in reply && isForCaller(reply))) return false;
    const id = idIn(reply) ?? null;
    const call = this.pending.find(id, true);
    if (call?.channel === this) {
      this.settle(call, reply);
    } else if (this.#watch.pinging && (id === PING || id === null)) {
      this.#watch.stop();
      this.owner.vacated();
    } else if (id === null && this.#orphans.length < this.busy) {
      const error = errorFrom(reply.error);
      if (error) this.#orphans.push(error);
      if (!this.#notified) this.#adoptOrphans();
    } else {
      this.#watch.answeredLate(id);
    }
    return true;
  }

  /** Once no more calls are left than errors without an id, those errors must be theirs. */
  #adoptOrphans(): void {
    if (this.#orphans.length === 0 || this.busy > this.#orphans.length) return;
    const errors = this.#orphans.splice(0);
    for (const call of this.calls()) this.pending.reject(call, errors.shift());
  }

  #answer(message: unknown, text: string): void {
    if (this.session) {
      this.session.receive(text);
    } else if (!this.#full && isRecord(message) && (typeof message.id === 'string' || typeof message.id === 'number')) {
      const error = new RpcError(ErrorCode.MethodNotFound, 'Method not found: this client has no evaluator');
      this.#write(this.writer.codec.error(error, JSON.stringify(message.id)));
    }
  }

  #refuse(why: string, body?: string): void {
    this.#watch.stop();
    this.session?.closed();
    this.lose('BAD_RESPONSE', why, { body });
    this.#link.close(true);
  }

  #write(body: Body): void {
    if (!this.#link.send(typeof body === 'string' ? body : toText(body))) this.#full = true;
  }

  #flush(): void {
    const calls = this.#unflushed;
    this.#unflushed = [];
    if (!this.gone) this.#link.flush?.();
    for (const call of calls) this.pending.resolve(call, undefined);
  }
}
