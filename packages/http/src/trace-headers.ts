// Instrumentation of undici appends its trace headers to those that a request has already. Two of one name spoil both.
import { channel } from 'node:diagnostics_channel';

const CREATED = channel('undici:request:create');

/** Runs `dispatch`, and leaves its request one of each header. */
export function withSingleHeaders(dispatch: () => void): void {
  if (!CREATED.hasSubscribers) {
    dispatch();
    return;
  }
  // Subscribed last, it runs after the instrumentation.
  CREATED.subscribe(dropDoubles);
  try {
    dispatch();
  } finally {
    CREATED.unsubscribe(dropDoubles);
  }
}

/** The added headers win, since their span is the nearer parent, unless that is in another trace than the call's. */
function dropDoubles(message: unknown): void {
  const flat: unknown = Object(message).request?.headers;
  if (!Array.isArray(flat)) return;
  const pairs = flat.flatMap((name, at): [string, unknown][] => (at % 2 ? [] : [[name.toLowerCase(), flat[at + 1]]]));
  const traces = new Set(pairs.flatMap(([name, value]) => (name === 'traceparent' ? String(value).slice(3, 35) : [])));
  const single = new Map(traces.size > 1 ? pairs.toReversed() : pairs);
  if (single.size < pairs.length) flat.splice(0, flat.length, ...[...single].flat());
}
