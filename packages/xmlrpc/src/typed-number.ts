const BRAND = Symbol.for('trunkline.TypedNumber');

/** A number with the XML-RPC type that it must be written as. In JSON it is the plain number. */
export class TypedNumber {
  constructor(
    readonly type: 'double' | 'i8',
    readonly value: number | bigint,
    /** @internal A double's digits, to be written as they are. */
    readonly digits?: string,
  ) {
    // The entity manager goes by this, to leave it as it is.
    Object.defineProperty(this, BRAND, { value: true });
  }

  toJSON(): number | bigint {
    return Number.isSafeInteger(Number(this.value)) ? Number(this.value) : this.value;
  }
}

/** Writes a number as a `double` even if it is whole. Given as text, such as `'1.10'`, it keeps its digits. */
export function asDouble(value: number | string): TypedNumber {
  if (typeof value !== 'string') return new TypedNumber('double', value);
  if (!/^-?\d+(\.\d+)?$/.test(value)) throw new TypeError(`asDouble takes digits with no exponent, not "${value}"`);
  return new TypedNumber('double', Number(value), value);
}

/** Writes an integer as an `i8` even if it fits in 32 bits. */
export function asI8(value: number | bigint): TypedNumber {
  if (typeof value !== 'bigint' && !Number.isInteger(value)) throw new TypeError(`asI8 takes an integer, not ${value}`);
  return new TypedNumber('i8', value);
}
