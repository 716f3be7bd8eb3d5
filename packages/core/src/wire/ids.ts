import { memberOf } from './json-scan.ts';
import type { Id } from './messages.ts';

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** An id's JSON text, if the parsed value is sure to give it back. Otherwise `sourceId` must read it from the message. */
export function exactId(id: unknown): string | undefined {
  if (Number.isSafeInteger(id)) return `${id}`;
  return id === null || typeof id === 'string' ? JSON.stringify(id) : undefined;
}

/** The source text of an object's `id`, if that is a number. */
export function sourceId(source: string, parsed: unknown): string | undefined {
  const text = memberOf(source, 'id') ?? (typeof parsed === 'number' ? `${parsed}` : '');
  return NUMBER.test(text) ? text : undefined;
}

/** The id of a request that is refused unparsed: `undefined` for a notification, and null where there is none to tell. */
export function idOfUnparsed(source: string): string | undefined {
  if (memberOf(source, 'method') === undefined) return 'null';
  const text = memberOf(source, 'id');
  if (text === undefined) return undefined;
  try {
    return (text[0] === '"' ? exactId(JSON.parse(text)) : sourceId(source, null)) ?? 'null';
  } catch {
    return 'null';
  }
}

export function idFromText(idText: string | undefined): Id | undefined {
  return idText === undefined ? undefined : JSON.parse(idText);
}
