import type { Meta } from './messages.ts';

/** The metadata that lists the positions of params which were `undefined`, and are null in JSON. */
export const GAPS = 'trunkline-gaps';

/** Copies `from` into `into`, with lower-case keys and text values. `undefined` if there is nothing in either. */
export function copyMeta(from: Meta | undefined, into?: Meta): Meta | undefined {
  let meta = into;
  for (const name of from ? Object.keys(from) : []) {
    const value = from?.[name];
    if (value === undefined) continue;
    meta ??= {};
    meta[name.toLowerCase()] = String(value);
  }
  return meta;
}

/** A request's `meta` member, of which only text counts. */
export function metaFrom(member: unknown): Meta {
  const meta: Meta = {};
  if (typeof member !== 'object' || member === null || Array.isArray(member)) return meta;
  for (const name of Object.keys(member)) {
    const value: unknown = Reflect.get(member, name);
    if (typeof value === 'string') meta[name.toLowerCase()] = value;
  }
  return meta;
}
