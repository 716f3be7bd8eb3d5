const BRAND = Symbol.for('trunkline.Tracked');

/** A subscription's item, with the cursor to resume from once it has been read. */
export interface Tracked<Value = unknown> {
  readonly '~tracked': true;
  readonly cursor: string;
  readonly value: Value;
}

/** Marks an item with a cursor. The reader gets `value`, and if it must subscribe again the handler gets the cursor back. */
export function tracked<Value>(cursor: string | number | bigint, value: Value): Tracked<Value> {
  if (!['string', 'number', 'bigint'].includes(typeof cursor))
    throw new TypeError(`A cursor must be a string or a number, but is ${String(cursor)}`);
  const item = { '~tracked': true, cursor: `${cursor}`, value, [BRAND]: true } as const;
  return item;
}

export function isTracked(item: unknown): item is Tracked {
  return typeof item === 'object' && item !== null && BRAND in item;
}

export function untracked(item: unknown): unknown {
  return isTracked(item) ? item.value : item;
}
