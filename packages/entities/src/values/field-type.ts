import { show } from '../errors.ts';
import type { Options } from '../mapping/entity-api.ts';

/** Converts a field's values, and throws if it cannot. It never sees null. `options` are the field's. */
export interface FieldType<Value = unknown> {
  fromApiValue(value: unknown, options: Options): Value;
  toApiValue(value: Value, options: Options): unknown;
  /** Takes the place of `toApiValue` for an id, if that would write two ids alike. */
  toApiId?(value: Value, options: Options): unknown;
  /** Called for each field when a manager is made. Throw to refuse the field's options. */
  checkOptions?(options: Options): void;
}

export function refuse(expected: string, value: unknown): never {
  throw new TypeError(`expected ${expected}, but found ${show(value)}`);
}

export function refuseOtherOptions(options: Options, ...names: string[]): void {
  const stray = Object.keys(options).find((key) => !names.includes(key));
  if (stray) throw new TypeError(`unknown option "${stray}". This type takes ${names.join(', ') || 'none'}`);
}
