import { isAsyncIterable } from '../runtime/async-values.ts';
import type { Reader } from './call-options.ts';

/** A generator whose `return` and `throw` cancel its call at once. Its own would wait behind a read that is pending. */
export function leavable(read: (reader: Reader) => AsyncGenerator<unknown, unknown>): AsyncGenerator<unknown, unknown> {
  const reader: Reader = { left: false, waits: new Set() };
  const items = read(reader);
  for (const name of ['return', 'throw'] as const) {
    const own = items[name];
    items[name] = (value: unknown) => {
      reader.left = true;
      for (const wait of [...reader.waits]) wait.interrupt('left');
      return own.call(items, value);
    };
  }
  return items;
}

/** The items of a call's result: a stream's, an array's elements, or else the one result. */
export function itemsOf(result: unknown): AsyncIterable<unknown, unknown> | unknown[] {
  if (isAsyncIterable(result) || Array.isArray(result)) return result;
  return result === null ? [] : [result];
}
