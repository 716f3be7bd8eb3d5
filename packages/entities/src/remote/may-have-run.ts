import { ErrorCode, RpcError, TransportError } from '@trunkline/core';
import { MappingError } from '../mapping/mapping-error.ts';

/**
 * These may come after the write was applied, as when a gateway loses the reply. -32000 is what many other libraries
 * answer for an exception that nothing caught.
 */
const UNCLEAR_CODES = [ErrorCode.InternalError, ErrorCode.Cancelled, ErrorCode.Busy, -32000];
/** HTTP's ways to turn a request away at the door. */
const REFUSING_STATUSES = [401, 403, 404, 405, 413, 415, 429];

/** Whether a write that failed so may have been applied. Nothing is known of an error from middleware or an API factory. */
export function mayHaveRun(error: unknown): boolean {
  if (error instanceof RpcError) return error.ran ?? UNCLEAR_CODES.includes(error.code);
  if (error instanceof TransportError) return error.sent && !REFUSING_STATUSES.includes(error.status ?? 0);
  return !(error instanceof MappingError);
}
