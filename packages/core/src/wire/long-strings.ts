// `JSON` copies a string a character at a time, into fresh memory. A message that is mostly one long string with nothing
// to escape, such as a file in base64, is much faster to read and write if that string goes round it.

/** From this length on, a string is worth going round for. */
export const LONG = 256 * 1024;
/** Text that reads the same between quotes in JSON. */
const VERBATIM = /^[ !#-[\]-\ud7ff\ue000-\uffff]*$/;
/** The most text on each side of a long string, since a reviver makes that part slow to parse. */
const MOST_AROUND = 2048;
/** The most members that are looked through for one. */
const MOST_MEMBERS = 32;

/** Stands in for the long string. It never leaves the process, so no message can hold it. */
let standIn: string | undefined;

/** Gives what `JSON.parse` would, and throws as it would. */
export function parseLong(text: string): unknown {
  const start = text.lastIndexOf('"', MOST_AROUND) + 1;
  const end = text.indexOf('"', start);
  const long = text.slice(start, end);
  if (start === 0 || end < text.length - MOST_AROUND || !VERBATIM.test(long)) return JSON.parse(text);
  standIn ??= `_${crypto.getRandomValues(new Uint32Array(4)).join('_')}`;
  let found = false;
  try {
    const message: unknown = JSON.parse(text.slice(0, start) + standIn + text.slice(end), (_, value: unknown) => {
      if (value !== standIn) return value;
      found = true;
      return long;
    });
    if (found) return message;
  } catch {
    // What lay between the quotes may be no string: the first can be one that closes.
  }
  return JSON.parse(text);
}

/** Gives what `JSON.stringify` would, and throws as it would. */
export function stringifyLong(value: unknown): string | undefined {
  let members = MOST_MEMBERS;
  const write = (each: unknown, key: string): string | undefined => {
    if (typeof each === 'string' && each.length >= LONG && VERBATIM.test(each)) return `"${each}"`;
    // In a holder, so that `toJSON` is told its key.
    if ('toJSON' in Object(each))
      return JSON.stringify({ [key]: each }).slice(JSON.stringify(key).length + 2, -1) || undefined;
    const keys = keysOf(each, members);
    if (!keys) return JSON.stringify(each);
    members -= keys.length;
    const isArray = Array.isArray(each);
    // Not `join`, which would copy the long string.
    let text = '';
    for (const name of keys) {
      const member = write(Object(each)[name], name);
      if (isArray) text += `${text && ','}${member ?? 'null'}`;
      else if (member !== undefined) text += `${text && ','}${JSON.stringify(name)}:${member}`;
    }
    return isArray ? `[${text}]` : `{${text}}`;
  };
  return write(value, '');
}

/** The keys of an array or a plain object, if it has no more than `most`. */
function keysOf(value: unknown, most: number): string[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return value.length > most ? undefined : Array.from(value.keys(), String);
  if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  const keys = Object.keys(value);
  return keys.length > most ? undefined : keys;
}
