import type { Origin, RequestLink } from '../seam/transport.ts';
import { toText } from '../wire/bytes.ts';
import { fits, pastLimit } from '../wire/limits.ts';
import { type Body, CANCEL, controlMessage, ITEM, isForCaller, isRecord, MORE } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';
import type { TransportErrorCode, TransportErrorDetails } from '../wire/transport-error.ts';
import type { PendingCall } from './attempt.ts';
import { pack } from './batching.ts';
import { Parcel } from './client-exchange.ts';
import { Channel, type ChannelOwner, type ClientParts, errorFrom, idIn } from './connection.ts';
import type { Ending } from './pending-calls.ts';

/** Calls over a link that pairs each message with one reply, so that what a reply leaves out is known to be unanswered. */
export class RequestChannel extends Channel {
  readonly packs = true;
  readonly #link: RequestLink;

  constructor(parts: ClientParts, owner: ChannelOwner, link: RequestLink) {
    super(parts, owner);
    this.#link = link;
  }

  get ready(): boolean {
    return this.busy < this.capacity && !this.gone;
  }

  send(first: PendingCall): void {
    const parcel = new Parcel(this, pack(first, this.pending.queue, this.limits), this.#originOfParcel());
    const parts = parcel.calls.map((call) => {
      call.parcel = parcel;
      return this.take(call);
    });
    this.owner.trying();
    try {
      const body = this.#isBatch(parcel) ? this.writer.join(parts) : (parts[0] ?? '');
      if (fits(body, this.limits.maxMessageBytes)) parcel.handle = this.#link.request(body, parcel);
      else
        this.#failAll(parcel, 'TOO_LARGE', `the batch ${pastLimit('maxMessageBytes', this.limits)}`, { sent: false });
    } catch (error) {
      for (const call of parcel.calls) this.pending.reject(call, error);
    }
  }

  release(call: PendingCall, ending: Ending): void {
    const { parcel } = call;
    this.busy--;
    if (parcel && --parcel.open === 0 && !parcel.ended && ending !== 'answered') {
      parcel.ended = true;
      if (parcel.kind === 'stream') parcel.handle?.send?.(controlMessage(CANCEL, JSON.stringify(call.id)));
      parcel.handle?.abort();
    }
    if (!this.gone) this.owner.vacated();
  }

  grant(call: PendingCall, count: number): void {
    const handle = call.parcel?.handle;
    handle?.send?.(controlMessage(MORE, JSON.stringify(call.id), `,"count":${count}`));
    if ((call.stream?.length ?? 0) < call.window) handle?.pause?.(false);
  }

  close(force: boolean): void {
    this.#link.close(force);
  }

  async check(signal: AbortSignal): Promise<void> {
    await this.#link.check?.(signal);
  }

  receive(): void {}

  drained(): void {}

  ended(): void {}

  acceptLine(parcel: Parcel, body: Body): void {
    const [call] = parcel.calls;
    const message = this.#parse(parcel, body);
    if (isRecord(message) && message.method === ITEM && isRecord(message.params)) {
      if (!call.stream) this.owner.reached();
      this.deliver(call, message.params, parcel.handle?.send !== undefined);
      if ((call.stream?.length ?? 0) >= call.window) parcel.handle?.pause?.(true);
    } else {
      parcel.reply(body);
      // No more grants will come to resume it, and after a line that is no reply there is no end to wait for.
      if (isForCaller(message)) parcel.handle?.pause?.(false);
      else parcel.handle?.abort();
    }
  }

  acceptReply(parcel: Parcel): void {
    const { calls, head, body } = parcel;
    const status = head?.status ?? 200;
    // A proxy answers for a server that is down, so these steer calls elsewhere as a refused connection does.
    if (status >= 502 && status <= 504) this.owner.missed(new Error(`HTTP ${status}`), []);
    else this.owner.reached();
    const message = body?.length ? this.#parse(parcel, body) : undefined;
    let shared: RpcError | undefined;
    let answered = false;
    for (const reply of Array.isArray(message) ? message : [message]) {
      if (!isRecord(reply)) continue;
      const id = idIn(reply) ?? null;
      const call = this.pending.find(id, false);
      if (call?.parcel === parcel) this.settle(call, reply);
      else if (id === null && (reply.jsonrpc !== undefined || 'id' in reply)) shared ??= errorFrom(reply.error);
      answered ||= reply.jsonrpc !== undefined;
    }
    if (parcel.open === 0) return;
    if (shared) {
      for (const call of calls) this.pending.reject(call, shared);
    } else if (parcel.kind === 'notification' && status < 300 && !head?.contentType?.includes('html')) {
      for (const call of calls) this.pending.resolve(call, undefined);
    } else if (calls[0].stream && !body?.length) {
      this.#failAll(parcel, 'CONNECTION_LOST', 'the stream was cut short', {});
    } else {
      const evidence = parcel.evidence();
      const what = answered ? 'no answer to this call in' : 'no reply in';
      const why = `${head ? `HTTP ${status} with ` : ''}${evidence.body ? `${what} ${JSON.stringify(evidence.body)}` : 'an empty body'}`;
      const flaw = this.writer.protocol && parcel.cause instanceof Error ? ` (${parcel.cause.message})` : '';
      this.#failAll(parcel, 'BAD_RESPONSE', why + (status === 404 ? ". Check the URL's path" : flaw), evidence);
    }
  }

  acceptFailure(parcel: Parcel, code: 'UNREACHABLE' | 'CONNECTION_LOST' | 'BAD_RESPONSE', cause: unknown): void {
    if (code === 'UNREACHABLE') {
      const unsent = parcel.calls.filter((call) => !call.settled);
      this.busy -= unsent.length;
      for (const call of unsent) Object.assign(call, { channel: undefined, parcel: undefined });
      this.owner.missed(cause, unsent);
      return;
    }
    if (code === 'CONNECTION_LOST') this.owner.missed(cause, []);
    this.#failAll(parcel, code, undefined, { cause, sent: true });
  }

  #failAll(parcel: Parcel, code: TransportErrorCode, why: string | undefined, details: TransportErrorDetails): void {
    for (const call of parcel.calls) this.pending.fail(call, code, why, details);
  }

  #isBatch({ calls }: Parcel): boolean {
    const [first] = calls;
    // A protocol has written the call as a batch's entry already.
    return (
      calls.length > 1 || (first.pack !== undefined && (first.pack !== 'auto' || this.writer.protocol !== undefined))
    );
  }

  #parse(parcel: Parcel, body: Body): unknown {
    const { protocol, codec } = this.writer;
    try {
      if (!protocol) return codec.parse(toText(body));
      return protocol.decodeOutcomes(typeof body === 'string' ? new TextEncoder().encode(body) : body, {
        contentType: parcel.head?.contentType,
        limits: this.limits,
        ids: parcel.calls.map((call) => call.id),
        batch: this.#isBatch(parcel),
      });
    } catch (cause) {
      parcel.cause = cause;
      return undefined;
    }
  }

  #originOfParcel(): Origin {
    const { name, address } = this.owner.transport;
    if (!this.writer.log || name !== 'http') return this.origin;
    return { ...this.origin, http: { method: 'POST', uri: address.replace(/^\w+:\/\/[^/]*/, '') } };
  }
}
