// What becomes of a type on the wire. Each is worked out only for a method that is called.

/** How a client's values travel: as plain JSON, with `values: 'rich'`, or by a `json` or `protocol` of the user's. */
export type Carriage = 'json' | 'rich' | 'declared';

type Primitive = string | number | boolean | null;

/** What travels as it is. Testing for it first also ends a recursive JSON type. */
type Plain = Primitive | readonly Plain[] | { readonly [name: string]: Plain };

type RichLeaf = Date | bigint | Uint8Array | undefined;

type Dropped = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown) | symbol;

/** These keep their contents where JSON cannot see them. */
type Opaque = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | RegExp | ArrayBuffer | DataView | Promise<unknown>;

// biome-ignore lint/suspicious/noConfusingVoidType: a handler that returns void is answered with null
type OrNull<Value> = unknown extends Value ? Value : Value extends undefined | void | Dropped ? null : Value;

/** A value that cannot be left out, as a result or in a list. Only rich values have an `undefined` for it. */
export type Whole<Value, How> = Delivered<How extends 'rich' ? Value : OrNull<Value>, How>;

type Members<Value, How> = {
  [Key in keyof Value as Key extends symbol
    ? never
    : 0 extends 1 & Value[Key]
      ? Key
      : [Value[Key]] extends [never]
        ? Key
        : [Value[Key]] extends [Dropped]
          ? never
          : Key]: Delivered<Value[Key], How>;
};

type Structure<Value, How> = Value extends { toJSON(...args: never[]): infer Shown }
  ? Delivered<Shown, How>
  : Value extends readonly unknown[]
    ? Value[number][] extends Value
      ? Value extends unknown[]
        ? Whole<Value[number], How>[]
        : readonly Whole<Value[number], How>[]
      : { [At in keyof Value]: Whole<Value[At], How> }
    : Value extends Opaque
      ? Record<never, never>
      : Value extends ArrayBufferView
        ? Record<string, number>
        : Value extends Error
          ? 'stack' extends keyof Value
            ? Members<Omit<Value, keyof Error>, How>
            : Members<Value, How>
          : Members<Value, How>;

/** What the other side gets for a value of this type. Under JSON a bigint stays, for `HoldsBigint` to find. */
export type Delivered<Value, How> = unknown extends Value
  ? Value
  : // biome-ignore lint/suspicious/noConfusingVoidType: as above
    Value extends Plain | bigint | undefined | void
    ? Value
    : How extends 'declared'
      ? Value
      : Value extends Dropped
        ? undefined
        : How extends 'json'
          ? Structure<Value, How>
          : Value extends RichLeaf
            ? Value
            : Value extends ReadonlyMap<infer Key, infer Each>
              ? Map<Delivered<Key, How>, Delivered<Each, How>>
              : Value extends ReadonlySet<infer Each>
                ? Set<Delivered<Each, How>>
                : Structure<Value, How>;

/** Whether JSON would refuse to write it. The search ends some levels down, since a type may hold itself. */
export type HoldsBigint<Value, Depth extends unknown[] = []> = unknown extends Value
  ? never
  : Value extends bigint
    ? true
    : Value extends Plain | Opaque | Dropped | { toJSON(...args: never[]): unknown }
      ? never
      : Depth['length'] extends 6
        ? never
        : Value extends readonly unknown[]
          ? HoldsBigint<Value[number], [...Depth, 0]>
          : Value extends object
            ? { [Key in keyof Value]-?: HoldsBigint<Value[Key], [...Depth, 0]> }[keyof Value]
            : never;

/** Stands where a value cannot go. Nothing has this type, and the compiler's message shows the reason. */
export type CannotTravel<Why extends string> = {
  readonly '~cannotTravel': Why;
};

type NeedsRich = CannotTravel<"JSON cannot carry this. Connect with values: 'rich'.">;

type SentElement<Value, How> = Sendable<
  How extends 'json' ? (null extends Value ? Value : Exclude<Value, undefined>) : Value,
  How
>;

/** The values of this type that the other side would get as such. A Date may go where a string would do. */
export type Sendable<Value, How, Whole = Value> = unknown extends Value
  ? Value
  : Value extends Plain | undefined
    ? Value
    : How extends 'declared'
      ? Value
      : Value extends Dropped
        ? CannotTravel<'A function cannot be sent.'>
        : Value extends RichLeaf | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
          ? How extends 'rich'
            ? Value
            : [Value, string] extends [Date, Whole]
              ? Value
              : NeedsRich
          : Value extends readonly unknown[]
            ? Value[number][] extends Value
              ? readonly SentElement<Value[number], How>[]
              : { [At in keyof Value]: Sendable<Value[At], How> }
            : { [Key in keyof Value]: Sendable<Value[Key], How> };
