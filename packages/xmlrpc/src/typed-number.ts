const BRAND = Symbol.for('trunkline.TypedNumber');

/** A number with the XML-RPC type that it must be written as. In JSON it is the plain number. */
export class TypedNumber {
  constructor(
    readonly type: 'double' | 'i8',
    readonly value: number | bigint,
  ) {
    // The entity manager goes by this, to leave it as it is.
    Object.defineProperty(this, BRAND, { value: true });
  }

  toJSON(): number | bigint {
    return Number.isSafeInteger(Number(this.value)) ? Number(this.value) : this.value;
  }
}

/** Writes a number as a `double` even if it is whole. */
export function asDouble(value: number): TypedNumber {
  return new TypedNumber('double', value);
}

/** Writes an integer as an `i8` even if it fits in 32 bits. */
export function asI8(value: number | bigint): TypedNumber {
  if (typeof value !== 'bigint' && !Number.isInteger(value)) throw new TypeError(`asI8 takes an integer, not ${value}`);
  return new TypedNumber('i8', value);
}
