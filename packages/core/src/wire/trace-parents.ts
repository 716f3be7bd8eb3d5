// Each traced call has its own W3C `traceparent`, but a batch may have only one set of metadata. That holds the first
// call's, which is all that a stranger reads, and a list with every call's in order.
import type { Meta } from './messages.ts';

export const TRACE_PARENT = 'traceparent';
const LIST = 'trunkline-traceparents';
/** Common proxies refuse a header of 8 KB. */
const MAX_LENGTH = 4000;
/** How many calls are sure to fit in the list, whatever their traces. */
export const MOST_TRACED = 71;

const WHOLE = /^00-[\da-f]{32}-[\da-f]{16}-[\da-f]{2}$/;
/** An entry that differs from the first call's only in its span is just that. */
const SPAN = /^[\da-f]{16}$/;

/** The metadata of a batch whose calls differ in no more than their `traceparent`. Those past the list's end share the first's. */
export function batchMeta(first: Meta, calls: readonly { meta: Meta | undefined }[]): Meta {
  const shared = first[TRACE_PARENT] ?? '';
  const parents = calls.map(({ meta }) => meta?.[TRACE_PARENT] ?? shared);
  if (parents.every((parent) => parent === shared)) return first;
  let list = '';
  for (const parent of parents) {
    const span = parent.slice(36, 52);
    const entry = withSpan(shared, span) === parent ? span : parent;
    if (list.length + entry.length >= MAX_LENGTH) break;
    list += list ? `,${entry}` : entry;
  }
  return { ...first, [LIST]: list };
}

/** Whether a call with this `traceparent` can be in such a list. */
export function isListable(parent: string | undefined): boolean {
  return parent !== undefined && WHOLE.test(parent);
}

/** Turns a copy of a batch's metadata into that of its entry at `index`. */
export function narrowToEntry(meta: Meta, index: number): void {
  const list = meta[LIST];
  if (list === undefined) return;
  delete meta[LIST];
  const entry = list.slice(0, MAX_LENGTH).split(',', index + 1)[index] ?? '';
  const parent = SPAN.test(entry) ? withSpan(meta[TRACE_PARENT] ?? '', entry) : entry;
  if (isListable(parent)) meta[TRACE_PARENT] = parent;
}

function withSpan(parent: string, span: string): string {
  return parent.slice(0, 36) + span + parent.slice(52);
}
