import type { AccessEvent, AccessLog } from '../seam/access-log.ts';
import type { ClientProtocol } from '../seam/protocol.ts';
import type { Origin } from '../seam/transport.ts';
import type { JsonCodec } from '../wire/json-codec.ts';
import type { Body } from '../wire/messages.ts';
import type { PendingCall } from './attempt.ts';

/** Turns calls into requests, for the wire and for the log. */
export class RequestWriter {
  constructor(
    readonly codec: JsonCodec,
    readonly protocol: ClientProtocol | undefined,
    readonly log: AccessLog | undefined,
    /** Whether bodies are first written for a transport that sends metadata itself. */
    readonly carriesMeta: boolean,
  ) {}

  encode(call: PendingCall, carriesMeta = this.carriesMeta): Body {
    const { method = '', params, id } = call;
    if (this.protocol) return this.protocol.encodeRequest({ method, params, id }, call.pack !== undefined);
    return this.codec.request(method, params, id, extrasOf(call, carriesMeta));
  }

  join(parts: Body[]): Body {
    return this.protocol ? this.protocol.joinRequests(parts) : `[${parts.join(',')}]`;
  }

  /** Logs a call as it leaves or, given how it `ended`, as it settles. */
  record(call: PendingCall, origin: Origin, ended?: { result: unknown; error: unknown }): void {
    const { method, id } = call;
    if (method === undefined || call.body === '' || (ended && id === undefined && ended.error === undefined)) return;
    let direction: AccessEvent['direction'] = 'NOTIFICATION';
    if (id !== undefined) direction = ended ? (call.pack ? 'BATCH RESPONSE' : 'RESPONSE') : 'REQUEST';
    this.log?.record({
      side: 'client',
      direction,
      origin,
      method,
      id,
      sensitive: call.sensitive,
      request: this.codec.envelope(method, call.params, id, extrasOf(call, this.carriesMeta)),
      duration: ended && performance.now() - call.started,
      result: ended?.result,
      error: ended?.error,
    });
  }
}

function extrasOf({ meta, window, members }: PendingCall, carriesMeta: boolean): object | undefined {
  const member = carriesMeta ? undefined : meta;
  return member || window || members ? { ...members, stream: window || undefined, meta: member } : undefined;
}
