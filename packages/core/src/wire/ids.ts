import type { Dialect } from '../server/options.ts';
import { memberOf } from './json-scan.ts';
import { type Id, isRecord } from './messages.ts';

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

/** Why a request object is not valid, if it is not. Its id is checked apart. */
export function flawOf(request: Record<string, unknown>, isJsonRpc: boolean): string | undefined {
  if (isJsonRpc && request.jsonrpc !== '2.0') return '"jsonrpc" must be "2.0"';
  if (typeof request.method !== 'string') return '"method" must be a string';
  if (request.params !== undefined && typeof request.params !== 'object')
    return '"params" must be an array or an object';
  return undefined;
}

/** Fills in what the dialect lets a request leave out. */
export function applyDialect(request: unknown, { defaultMethod, generateId }: Dialect): void {
  if (!isRecord(request)) return;
  if (defaultMethod !== undefined) request.method ??= defaultMethod;
  if (generateId && request.id === undefined) request.id = timestampedId();
}

/** The UTC time and ten random characters, such as `20220505104244.40FxsQ16Ff`. */
function timestampedId(): string {
  const alphabet = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
  const random = Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => alphabet[byte % alphabet.length]);
  return `${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}.${random.join('')}`;
}
