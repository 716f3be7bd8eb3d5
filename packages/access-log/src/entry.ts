import type { AccessEvent, Id } from '@trunkline/core';

/** One line of the access log. What does not apply is `undefined`. */
export interface AccessLogEntry {
  /** ISO 8601, in UTC. */
  time: string;
  side: 'server' | 'client';
  direction: AccessEvent['direction'];
  transport: string;
  remote: string | undefined;
  httpMethod: string | undefined;
  uri: string | undefined;
  status: number | undefined;
  /** The RPC method. */
  method: string | undefined;
  id: Id | undefined;
  /** Milliseconds from the request to its reply. */
  duration: number | undefined;
  /** The request as JSON, redacted and cut to `maxBody`. */
  requestBody: string | undefined;
  /** The reply as JSON, likewise. */
  responseBody: string | undefined;
  /** `code` is an `RpcError`'s number, a `TransportError`'s word, or another error's name. */
  error: { code: number | string; message: string } | undefined;
}
