import { delayFrom } from '@trunkline/statuses';
import { withMeaning } from '../seam/defaults.ts';
import type { Exchange, Origin, RequestLink, ResponseHead, SentRequest } from '../seam/transport.ts';
import { excerpt, toText } from '../wire/bytes.ts';
import { type Body, CANCEL, idIn, isAboutCall, isForCaller, isRecord, type Meta, MORE } from '../wire/messages.ts';
import { errorFrom, legacyErrorFrom } from '../wire/received-error.ts';
import { ErrorCode, type RpcError } from '../wire/rpc-error.ts';
import { batchMeta, TRACE_PARENT } from '../wire/trace-parents.ts';
import type { TransportErrorCode, TransportErrorDetails } from '../wire/transport-error.ts';
import type { Attempt, Carrier, Ending } from './attempt.ts';
import type { Connection, ConnectionHost, ConnectionOwner } from './connection.ts';
import { advance, noOutcome, settle } from './reply-reader.ts';

/** The attempts that travel in one message. What its reply leaves out is known to be unanswered. */
export class ClientExchange implements Exchange, Carrier {
  handle: SentRequest | undefined;
  readonly kind: Exchange['kind'];
  readonly meta: Meta | undefined;
  /** How many of its attempts have not settled. */
  #open: number;
  #ended = false;
  #head: ResponseHead | undefined;
  /** Why the reply could not be read. */
  #flaw: unknown;

  constructor(
    readonly attempts: [Attempt, ...Attempt[]],
    readonly connection: Connection & { readonly link: RequestLink },
    readonly host: ConnectionHost,
    readonly owner: ConnectionOwner,
  ) {
    const [first] = attempts;
    this.#open = attempts.length;
    const { meta } = first;
    this.meta = attempts.length > 1 && meta?.[TRACE_PARENT] ? batchMeta(meta, attempts) : meta;
    this.kind = first.window > 0 || first.upload ? 'stream' : first.id === undefined ? 'notification' : 'call';
  }

  get origin(): Origin {
    return { ...this.connection.origin, ...this.connection.link.describe?.(this.#head) };
  }

  get sent(): boolean {
    return this.handle?.sent !== false;
  }

  get outcome(): Carrier['outcome'] {
    return this.#head?.meaning?.outcome;
  }

  get methods(): string[] {
    return this.attempts.map(({ call }) => call.method ?? '');
  }

  get delivery(): Exchange['delivery'] {
    return this.attempts[0].call.delivery;
  }

  get upload(): Exchange['upload'] {
    return this.attempts[0].upload;
  }

  get resent(): boolean {
    return this.attempts.some((attempt) => attempt.resent);
  }

  get timeLeft(): number {
    return this.host.deadlines === false ? Infinity : this.attempts[0].call.due - performance.now();
  }

  get isBatch(): boolean {
    const { batch } = this.attempts[0];
    // A protocol has written the call as a batch's entry already.
    return (
      this.attempts.length > 1 || (batch !== undefined && (batch !== 'auto' || this.host.writer.protocol !== undefined))
    );
  }

  release(attempt: Attempt, ending: Ending): void {
    this.connection.free(attempt, ending);
    if (--this.#open === 0 && !this.#ended && ending !== 'answered') {
      this.#ended = true;
      if (this.kind === 'stream') this.handle?.send?.(this.host.writer.codec.control(CANCEL, attempt.id));
      this.handle?.abort();
    }
    this.owner.vacated();
  }

  divert(attempt: Attempt, refusal: RpcError): boolean {
    const isDiverted = this.connection.divert(attempt, refusal);
    if (isDiverted) this.#open--;
    return isDiverted;
  }

  park(): void {
    this.connection.park();
  }

  grant(attempt: Attempt, count: number): void {
    this.handle?.send?.(this.host.writer.codec.control(MORE, attempt.id, count));
    if ((attempt.stream?.length ?? 0) < attempt.window) this.handle?.pause?.(false);
  }

  receive(body: Body): void {
    if (this.#ended) return;
    const [attempt] = this.attempts;
    this.connection.hear();
    const message = this.#parse(body);
    if (isRecord(message) && isAboutCall(message.method) && isRecord(message.params)) {
      if (!attempt.stream) this.owner.reached();
      advance(attempt, message.method, message.params, this.handle?.send?.bind(this.handle));
      if (attempt.stream && attempt.stream.length >= attempt.window) this.handle?.pause?.(true);
    } else {
      this.reply(body);
      // No more grants will come to resume it, and after a line that is no reply there is no end to wait for.
      if (isForCaller(message)) this.handle?.pause?.(false);
      else this.handle?.abort();
    }
  }

  reply(body: Body | undefined, head?: ResponseHead): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#head = head && withMeaning(head);
    const meaning = this.#head?.meaning;
    this.connection.hear();
    if (meaning?.outcome === 'unavailable') this.owner.missed(new Error(meaning.label), []);
    else this.owner.reached();
    const message = body?.length ? this.#parse(body) : undefined;
    /** An error with no id, which answers every call that has no outcome of its own. */
    let shared: unknown;
    let answered = false;
    for (const reply of Array.isArray(message) ? message : [message]) {
      if (!isRecord(reply)) continue;
      const id = idIn(reply) ?? null;
      const attempt = this.host.pending.get(id);
      if (attempt?.carrier === this) {
        if (!settle(attempt, reply)) attempt.fail('BAD_RESPONSE', noOutcome(reply), this.#evidence(body));
      } else if (id === null && (reply.jsonrpc !== undefined || 'id' in reply)) {
        shared ??= errorFrom(reply.error) ? reply.error : legacyErrorFrom(reply)?.toJSON();
      }
      answered ||= reply.jsonrpc !== undefined;
    }
    if (this.#open === 0) return;
    if (shared) this.#share(shared, !Array.isArray(message));
    else this.#endUnanswered(body, answered);
  }

  fail(code: 'UNREACHABLE' | 'CONNECTION_LOST' | 'BAD_RESPONSE', cause: unknown): void {
    if (this.#ended) return;
    this.#ended = true;
    if (code !== 'BAD_RESPONSE') this.owner.missed(cause, code === 'UNREACHABLE' ? this.#takeBack() : []);
    if (code !== 'UNREACHABLE') this.failAll(code, undefined, { cause, sent: true });
  }

  failAll(code: TransportErrorCode, why: string | undefined, details?: TransportErrorDetails): void {
    for (const attempt of this.#carried) attempt.fail(code, why, details);
  }

  /** Its attempts that have neither ended nor gone elsewhere. */
  get #carried(): Attempt[] {
    return this.attempts.filter((attempt) => !attempt.settled && attempt.carrier === this);
  }

  /** Detaches the attempts of a message that did not run. */
  #takeBack(): Attempt[] {
    const open = this.#carried;
    this.connection.busy -= open.length;
    for (const attempt of open) attempt.carrier = undefined;
    return open;
  }

  #share(error: unknown, isAboutWhole: boolean): void {
    const isOurBatch = this.attempts.length > 1 && this.attempts[0].batch === 'auto';
    if (isOurBatch && isAboutWhole && errorFrom(error)?.code === ErrorCode.InvalidRequest) {
      // None of it ran. These callers did not ask to travel together, so each gets the answer that it would have got alone.
      for (const attempt of this.#takeBack()) {
        attempt.alone = true;
        this.host.queue.push(attempt);
      }
      this.owner.vacated();
    } else {
      for (const attempt of this.#carried) settle(attempt, { error });
    }
  }

  #endUnanswered(body: Body | undefined, answered: boolean): void {
    const { outcome = 'accepted', label, hint } = this.#head?.meaning ?? {};
    if (this.kind === 'notification' && outcome === 'accepted') {
      for (const attempt of this.#carried) attempt.resolve(undefined);
    } else if (
      (this.attempts[0].stream || (this.kind === 'stream' && this.#head?.contentType?.includes('ndjson'))) &&
      !body?.length
    ) {
      this.failAll('CONNECTION_LOST', 'the stream was cut short');
    } else {
      const evidence = this.#evidence(body);
      const what = answered ? 'no answer to this call in' : 'no reply in';
      const why = `${label ? `${label} with ` : ''}${evidence.body ? `${what} ${JSON.stringify(evidence.body)}` : 'an empty body'}`;
      const flaw = this.host.writer.protocol && this.#flaw instanceof Error ? ` (${this.#flaw.message})` : '';
      this.failAll('BAD_RESPONSE', why + (hint ? `. ${hint}` : flaw), evidence);
    }
  }

  /** What a `BAD_RESPONSE` shows of the answer. */
  #evidence(body: Body | undefined): TransportErrorDetails {
    const { status, retryAfter, meaning } = this.#head ?? {};
    return {
      cause: this.#flaw,
      status,
      body: excerpt(body ?? ''),
      retryAfter: delayFrom(retryAfter),
      outcome: meaning?.outcome,
    };
  }

  #parse(body: Body): unknown {
    const { protocol, codec } = this.host.writer;
    try {
      if (!protocol) return codec.parse(toText(body));
      return protocol.decodeOutcomes(typeof body === 'string' ? new TextEncoder().encode(body) : body, {
        contentType: this.#head?.contentType,
        server: this.#head?.server,
        limits: this.host.limits,
        ids: this.attempts.map((attempt) => attempt.id),
        batch: this.isBatch,
      });
    } catch (cause) {
      this.#flaw = cause;
      return undefined;
    }
  }
}
