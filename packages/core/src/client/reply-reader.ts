// What a server sends about one call, on any kind of link.
import { tracked } from '../call/tracked.ts';
import { readItem } from '../wire/items.ts';
import { BEAT, numberFrom, PULL, RETURN, UPLOAD, VALUES } from '../wire/messages.ts';
import { errorFrom, legacyErrorFrom } from '../wire/received-error.ts';
import { ErrorCode } from '../wire/rpc-error.ts';
import type { Attempt } from './attempt.ts';

/** How a server that knows no uploads answers one, if it does not run something else for it. */
const NOT_UNDERSTOOD: readonly number[] = [ErrorCode.MethodNotFound, ErrorCode.ParseError];

/** Settles an attempt by a reply that bears its id. Returns false if the reply has no valid outcome. */
export function settle(attempt: Attempt, reply: Record<string, unknown>): boolean {
  const error = reply.error === undefined ? undefined : (errorFrom(reply.error) ?? legacyErrorFrom(reply));
  if (!error && (reply.result === undefined || reply.error)) return attempt.settled;
  if (
    attempt.upload &&
    !attempt.upload.pulled &&
    reply[UPLOAD] !== true &&
    (!error || NOT_UNDERSTOOD.includes(error.code))
  ) {
    attempt.fail('BAD_RESPONSE', 'it does not take uploads, which need Trunkline 0.2 or later', { cause: error });
    return true;
  }
  const isReturn = attempt.window > 0 && !error && reply[RETURN] !== undefined;
  let value = error ? error.data : isReturn ? reply[RETURN] : reply.result;
  try {
    if (attempt.rich && reply[VALUES] !== undefined) value = attempt.rich.restore(value, reply[VALUES]);
  } catch (cause) {
    attempt.fail('BAD_RESPONSE', undefined, { cause });
    return true;
  }
  if (error) attempt.refuse(value === error.data ? error : Object.assign(error, { data: value }));
  else if (isReturn) attempt.finishWith(value);
  // A method that gave nothing is a stream with no items.
  else attempt.resolve(attempt.window > 0 ? (value ?? null) : value);
  return true;
}

/** Why `settle` could not use a reply, with what stood for its error. */
export function noOutcome({ error }: Record<string, unknown>): string {
  const said: unknown = Object(error).message ?? error;
  const quote = typeof said === 'string' ? `, only ${JSON.stringify(said.slice(0, 200))}` : '';
  return `its reply has neither a result nor a valid error${quote}`;
}

/**
 * Takes what comes ahead of a reply: an item, a heartbeat, or a request for more of an upload. `send` reaches the server,
 * on a link where grants pace it.
 */
export function advance(
  attempt: Attempt,
  method: unknown,
  params: Record<string, unknown>,
  send: ((text: string) => void) | undefined,
): void {
  if (attempt.settled) return;
  try {
    if (method === BEAT) {
      attempt.beat();
    } else if (method === PULL) {
      if (!send) throw new Error('this transport cannot carry an upload');
      attempt.upload?.pull(numberFrom(params.count) || 0, send);
      if (attempt.upload) attempt.restartClock();
    } else if (attempt.window > 0) {
      if (send && (attempt.stream?.length ?? 0) >= attempt.window)
        throw new Error('it sent more items than were granted');
      const item = readItem(params, attempt.rich);
      attempt.deliver(attempt.parked && typeof params.cursor === 'string' ? tracked(params.cursor, item) : item);
    }
  } catch (cause) {
    attempt.fail('BAD_RESPONSE', undefined, { cause }, 'abandoned');
  }
}
