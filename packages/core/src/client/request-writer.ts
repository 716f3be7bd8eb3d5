import type { AsyncScope } from '../runtime/async-scope.ts';
import type { AccessEvent, AccessLog } from '../seam/access-log.ts';
import type { ClientProtocol } from '../seam/protocol.ts';
import type { Origin } from '../seam/transport.ts';
import type { Extras, JsonCodec } from '../wire/json-codec.ts';
import { type Body, checkCall, type Id, type Meta, SUBSCRIBE, VALUES, WITH_UPLOAD } from '../wire/messages.ts';
import type { RichValues } from '../wire/rich-values.ts';
import type { ClientCall } from './client-call.ts';

/** A subscription's heartbeat at its slowest, in milliseconds. Proxies commonly cut a connection after 60 quiet seconds. */
const HEARTBEAT = 10_000;

/** What is written of an attempt. */
export interface Request {
  readonly call: ClientCall;
  readonly id: Id | undefined;
  readonly meta: Meta | undefined;
  readonly window: number;
  readonly rich: RichValues | undefined;
  readonly batch: unknown;
  readonly started: number;
  readonly scope: AsyncScope | undefined;
}

/** Turns attempts into requests, for the wire and for the log. */
export class RequestWriter {
  constructor(
    readonly codec: JsonCodec,
    readonly protocol: ClientProtocol | undefined,
    readonly log: AccessLog | undefined,
    /** Whether bodies are first written for a transport that sends metadata itself. */
    readonly carriesMeta: boolean,
  ) {}

  encode(request: Request, carriesMeta = this.carriesMeta): Body {
    const { method = '', params } = request.call;
    if (this.protocol)
      return this.protocol.encodeRequest({ method, params, id: request.id }, request.batch !== undefined);
    const extras = extrasOf(request, carriesMeta);
    const name = request.call.upload ? WITH_UPLOAD + method : method;
    if (!request.rich) return this.codec.request(name, params, request.id, extras);
    const { plain, types } = request.rich.flatten(params ?? null);
    checkCall(method, plain);
    return this.codec.request(name, plain ?? undefined, request.id, {
      ...extras,
      members: { ...extras?.members, [VALUES]: types },
    });
  }

  join(parts: Body[]): Body {
    return this.protocol ? this.protocol.joinRequests(parts) : this.codec.batch(parts);
  }

  /** Logs an attempt as it leaves or, given how it `ended`, as it settles. */
  record(request: Request, origin: Origin, ended?: { result: unknown; error: unknown }): void {
    const { id, call, batch } = request;
    if (ended && id === undefined && ended.error === undefined) return;
    const answer = batch ? 'BATCH RESPONSE' : 'RESPONSE';
    const event: AccessEvent = {
      side: 'client',
      direction: id === undefined ? 'NOTIFICATION' : ended ? answer : 'REQUEST',
      origin,
      method: call.method,
      id,
      sensitive: call.sensitive,
      request: {
        ...this.codec.envelope(call.method ?? '', call.params, id, extrasOf(request, this.carriesMeta)),
        ...(request.rich && { [VALUES]: {} }),
      },
      duration: ended && performance.now() - request.started,
      result: ended?.result,
      error: ended?.error,
    };
    request.scope?.runInAsyncScope(() => this.log?.record(event));
  }
}

function extrasOf({ meta, window, call }: Request, carriesMeta: boolean): Extras | undefined {
  const { subscription } = call.kind;
  const members = subscription
    ? { ...call.kind.members, [SUBSCRIBE]: { cursor: subscription.cursor, heartbeat: heartbeatFor(call.timeout) } }
    : call.kind.members;
  const member = carriesMeta ? undefined : meta;
  return member || window || members ? { members, stream: window || undefined, meta: member } : undefined;
}

/** Three beats in a time-out, so that one which is late does not end the subscription. */
function heartbeatFor(timeout: number): number {
  return Math.ceil(Math.min(timeout / 3 || Infinity, HEARTBEAT));
}
