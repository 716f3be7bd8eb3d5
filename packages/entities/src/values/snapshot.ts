import { hasToJson } from '@trunkline/core';
import { show } from '../errors.ts';

/** What `asDouble` and `asI8` make. It never changes, and XML-RPC needs it as it is. */
const TYPED_NUMBER = Symbol.for('trunkline.TypedNumber');

/** A copy that every protocol writes as it would the value, and that later edits to the value do not reach. */
export function snapshot(given: unknown, ancestors: readonly unknown[] = []): unknown {
  if (given instanceof Date) return new Date(given);
  if (given instanceof Uint8Array) return Uint8Array.prototype.slice.call(given);
  if (typeof given === 'object' && given !== null && TYPED_NUMBER in given) return given;
  const value = hasToJson(given) ? given.toJSON() : given;
  if (typeof value === 'function' || value instanceof Map || value instanceof Set) {
    throw new TypeError(`${show(value)} cannot be sent. Use an array or a plain object`);
  }
  if (typeof value !== 'object' || value === null) return value;
  if (ancestors.includes(given)) throw new TypeError('the value holds itself');
  const within = [...ancestors, given];
  return Array.isArray(value)
    ? value.map((each) => snapshot(each, within))
    : Object.fromEntries(Object.entries(value).map(([key, each]) => [key, snapshot(each, within)]));
}
