import type { Origin, Receiver, Transport } from '../seam/transport.ts';
import { fromBase64 } from '../wire/bytes.ts';
import type { Limits } from '../wire/limits.ts';
import { type Body, isRecord, numberFrom } from '../wire/messages.ts';
import { RpcError } from '../wire/rpc-error.ts';
import type { TransportErrorDetails } from '../wire/transport-error.ts';
import type { PendingCall } from './attempt.ts';
import { ItemStream } from './item-stream.ts';
import type { Ending, PendingCalls } from './pending-calls.ts';
import type { RequestWriter } from './request-writer.ts';

/** The parts of a client that its channels work with. */
export interface ClientParts {
  readonly pending: PendingCalls;
  readonly writer: RequestWriter;
  readonly limits: Limits;
}

/** What a channel tells the lane that opened it. */
export interface ChannelOwner {
  readonly transport: Transport;
  /** There may be room for a queued call. */
  vacated(): void;
  /** A request is about to leave. */
  trying(): void;
  /** A server answered. */
  reached(): void;
  /** A request failed though the link stays. Calls in `unsent` never left, and go elsewhere or are rejected. */
  missed(cause: unknown, unsent: PendingCall[]): void;
  /** The link is gone. */
  lost(channel: Channel, cause: unknown): void;
}

/** The calling half of one open link. */
export abstract class Channel implements Receiver {
  /** How many calls it has in flight. */
  busy = 0;
  readonly origin: Origin;
  /** Whether it sends several calls as one message. */
  abstract readonly packs: boolean;
  protected readonly pending: PendingCalls;
  protected readonly writer: RequestWriter;
  protected readonly limits: Limits;
  protected readonly capacity: number;
  protected gone = false;

  constructor(
    parts: ClientParts,
    protected readonly owner: ChannelOwner,
  ) {
    const { name, address, concurrency = Infinity } = owner.transport;
    this.pending = parts.pending;
    this.writer = parts.writer;
    this.limits = parts.limits;
    this.origin = { transport: name, remote: address };
    // One under the server's limit, so that it keeps reading our cancels and grants.
    this.capacity = Math.max(1, Math.min(concurrency, parts.limits.maxInFlight - 1));
  }

  /** Whether it can take a call now. */
  abstract get ready(): boolean;
  /** Sends a call that is in no queue, and perhaps queued ones with it. */
  abstract send(call: PendingCall): void;
  /** One of its calls has settled. */
  abstract release(call: PendingCall, ending: Ending): void;
  /** Lets a stream's server send `count` more items. */
  abstract grant(call: PendingCall, count: number): void;
  abstract close(force: boolean): void;
  abstract receive(body: Body): void;
  abstract drained(): void;
  abstract ended(tooLarge?: boolean): void;

  closed(cause?: unknown): void {
    this.lose('CONNECTION_LOST', undefined, { cause });
  }

  protected lose(
    code: 'CONNECTION_LOST' | 'BAD_RESPONSE',
    why: string | undefined,
    details: TransportErrorDetails,
  ): void {
    if (this.gone) return;
    this.gone = true;
    for (const call of this.calls()) this.pending.fail(call, code, why, details);
    this.owner.lost(this, details.cause);
  }

  protected calls(): PendingCall[] {
    return this.busy === 0 ? [] : this.pending.all().filter((call) => call.channel === this);
  }

  /** Marks a call as in flight here, and returns its request in the form that this transport needs. */
  protected take(call: PendingCall): Body {
    const carriesMeta = this.owner.transport.carriesMeta === true;
    call.channel = this;
    this.busy++;
    if (this.writer.log) this.writer.record(call, call.parcel?.origin ?? this.origin);
    return call.meta && carriesMeta !== this.writer.carriesMeta ? this.writer.encode(call, carriesMeta) : call.body;
  }

  /** Settles a call by a reply that bears its id. */
  protected settle(call: PendingCall, reply: Record<string, unknown>): void {
    const error = reply.error === undefined || reply.error === null ? undefined : errorFrom(reply.error);
    if (error) this.pending.reject(call, error);
    else if (reply.result !== undefined && !reply.error) this.pending.resolve(call, reply.result);
    else
      this.pending.fail(
        call,
        'BAD_RESPONSE',
        'its reply has neither a result nor a valid error',
        call.parcel?.evidence(),
      );
  }

  /** Hands a stream its next item. A server that is paced by grants must not send more than the window. */
  protected deliver(call: PendingCall, params: Record<string, unknown>, byGrants: boolean): void {
    if (call.settled || call.window === 0) return;
    try {
      if (byGrants && (call.stream?.length ?? 0) >= call.window)
        throw new Error('it sent more items than were granted');
      const item = typeof params.bytes === 'string' ? fromBase64(params.bytes) : params.value;
      call.stream ??= new ItemStream(call, this.pending);
      call.stream.push(item);
    } catch (cause) {
      this.pending.fail(call, 'BAD_RESPONSE', undefined, { cause }, 'abandoned');
    }
  }
}

/** A reply's id as the pending table has it. A user's `json` may read numbers as BigInts or as objects. */
export function idIn({ id }: Record<string, unknown>): unknown {
  return typeof id === 'bigint' || (isRecord(id) && Object.getPrototypeOf(id)?.constructor !== Object)
    ? numberFrom(id)
    : id;
}

/** The `RpcError` for a reply's `error` member, if that is an error object. */
export function errorFrom(member: unknown): RpcError | undefined {
  if (!isRecord(member)) return undefined;
  const code = numberFrom(member.code);
  return Number.isInteger(code)
    ? new RpcError(code, typeof member.message === 'string' ? member.message : '', member.data)
    : undefined;
}
