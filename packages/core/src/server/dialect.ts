import { isRecord } from '../wire/messages.ts';

/** Departures from JSON-RPC that some published APIs make. All are off by default. */
export interface Dialect {
  /** The method of a request that names none. */
  defaultMethod?: string;
  /** Whether a request with no id is given one, and so is answered. */
  generateId?: boolean;
  /** A `version` member for every reply. */
  version?: string;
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
