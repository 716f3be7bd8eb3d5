// Infers entities, criteria and orders from the literal types of definitions.
import type { Direction } from './mapping/definition.ts';

/** The value of each field type. Add custom types by declaration merging; one that is not listed is `unknown`. */
export interface FieldTypes {
  string: string;
  int: number;
  float: number;
  bool: boolean;
  /** PHP's arrays are lists or maps. */
  array: unknown[] | Record<string, unknown>;
  datetime: Date;
  timestamp: Date;
}

/** Doctrine's names. They stand apart so that an application can declare one of them in `FieldTypes` as its own. */
type DoctrineTypes = Record<'integer' | 'smallint', number> &
  Record<'text' | 'guid' | 'ascii_string' | 'decimal', string> &
  Record<`${'date' | 'time' | 'datetime' | 'datetimetz'}${'' | '_immutable'}`, Date> & {
    boolean: boolean;
    bigint: bigint;
  };

/** An entity whose mapping the compiler cannot see, because it comes from a file. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` allows `post.parent.id` on a shape that is known at run time
export type UntypedEntity = any;

/** Something that is fetched when it is first asked for. */
export interface Lazy<Value> {
  load(): Promise<Value>;
}

/** The entities on the many side of a relation. Nothing is fetched until a method needs it. */
export interface Collection<Entity> extends AsyncIterable<Entity> {
  /** Every member, loaded. */
  load(): Promise<Entity[]>;
  /** How many members there are, without loading them. */
  count(): Promise<number>;
  /** Loads only `length` members from `offset` on; with no `length`, all the rest. */
  slice(offset: number, length?: number): Promise<Entity[]>;
  /** Links entities at the next flush, which also creates those that are new. */
  add(...entities: (Entity | Lazy<Entity>)[]): void;
  /** Unlinks entities at the next flush. Their records stay. */
  remove(...entities: (Entity | Lazy<Entity>)[]): void;
}

/** An entity that may not be loaded: only its id can be read. `load()` fills in this same object. */
export type Reference<Entity, IdKey extends PropertyKey = 'id'> = Pick<Entity, IdKey & keyof Entity> & Lazy<Entity>;

/** The definition among `All` that has a name. */
export type Named<All, Name> = All extends { name: Name | `${string}\\${Name & string}` } ? All : never;

type Parent<Definition, All> = Definition extends { extends: infer Name } ? Named<All, Name> : never;

/** A section's entries, with the inherited ones. */
type Section<Definition, All, Key extends string> = [Definition] extends [never]
  ? unknown
  : (Definition extends Record<Key, infer Entries> ? Entries : unknown) & Section<Parent<Definition, All>, All, Key>;

export type IdKeyOf<Definition, All> = keyof Section<Definition, All, 'id'>;

type OrNull<Entry> = Entry extends { nullable: true } ? null : never;
type TargetOf<Entry, All> = Entry extends { target: infer Name } ? Named<All, Name> : never;
type Target<Entry, All> = [TargetOf<Entry, All>] extends [never] ? unknown : EntityOf<TargetOf<Entry, All>, All>;

type Value<Entry> = Entry extends { type: infer Name }
  ? Name extends keyof FieldTypes
    ? FieldTypes[Name]
    : Name extends keyof DoctrineTypes
      ? DoctrineTypes[Name]
      : unknown
  : string;

type ToOne<Entry, All> = Entry extends { mappedBy: string }
  ? Lazy<Target<Entry, All> | null>
  :
      | Reference<Target<Entry, All>, IdKeyOf<TargetOf<Entry, All>, All>>
      | (Entry extends { nullable: false } ? never : null);

type Properties<Fields, Embedded, One, Many, All> = {
  -readonly [Key in keyof Fields]: Value<Fields[Key]> | OrNull<Fields[Key]>;
} & { -readonly [Key in keyof Embedded]: Shape<TargetOf<Embedded[Key], All>, All> | OrNull<Embedded[Key]> } & {
  -readonly [Key in keyof One]: ToOne<One[Key], All>;
} & { readonly [Key in keyof Many]: Collection<Target<Many[Key], All>> };

type Shape<Definition, All> = Definition extends { class: abstract new (...args: never[]) => infer Instance }
  ? Instance
  : Properties<
      Section<Definition, All, 'id'> & Section<Definition, All, 'fields'>,
      Section<Definition, All, 'embedded'>,
      Section<Definition, All, 'manyToOne'> & Section<Definition, All, 'oneToOne'>,
      Section<Definition, All, 'oneToMany'> & Section<Definition, All, 'manyToMany'>,
      All
    >;

/** The entity that a definition gives. `Others` is the union of the definitions that it names. */
export type EntityOf<Definition, Others = never> = Shape<Definition, Definition | Others> & {
  load(): Promise<EntityOf<Definition, Others>>;
};

type IsUntyped<Entity> = 0 extends 1 & Entity ? true : false;
type DataKey<Entity> = {
  [Key in keyof Entity]-?: Entity[Key] extends (...args: never[]) => unknown ? never : Key;
}[keyof Entity];
type BareId = string | number | bigint | Date;

type Condition<Property> =
  Property extends Collection<infer Member>
    ? Lazy<Member> | BareId
    : Property extends Lazy<unknown>
      ? Property | Omit<Property, 'load'> | BareId
      : Property;

/** Values that fields must have; an array means any of them. An embedded object's fields are named with a dot. */
export type Criteria<Entity> =
  IsUntyped<Entity> extends true
    ? Record<string, unknown>
    : { [Key in DataKey<Entity>]?: Condition<Entity[Key]> | readonly Condition<Entity[Key]>[] } & {
        [path: `${string}.${string}`]: unknown;
      };

/** Fields to sort by, the most significant first. */
export type Order<Entity> =
  IsUntyped<Entity> extends true
    ? Record<string, Direction>
    : { [Key in DataKey<Entity> | `${string}.${string}`]?: Direction };

/** A bare id, or an object with the id's fields. */
export type IdOf<Entity, IdKey> =
  IsUntyped<Entity> extends true
    ? unknown
    : [IdKey & keyof Entity] extends [never]
      ? BareId | object
      : Entity[IdKey & keyof Entity] | Pick<Entity, IdKey & keyof Entity>;

/** The first values of a new entity. */
export type Initial<Entity> =
  IsUntyped<Entity> extends true
    ? Record<string, unknown>
    : {
        [Key in DataKey<Entity>]?: Entity[Key] extends Collection<infer Member>
          ? readonly (Member | Lazy<Member>)[]
          : Entity[Key];
      };
