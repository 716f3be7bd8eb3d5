// Works out what a handler receives and what its callers see, as the tree of functions that a client's types come from.

import type { EventEmitter } from 'node:events';
import type { Duplex, Readable, Writable } from 'node:stream';
import type { StandardSchemaV1 as Schema } from '@standard-schema/spec';
import type { Params, RpcError, Tracked, Upload } from '@trunkline/core';
import type { ArgumentResolver } from './arg.ts';
import type { LIFECYCLE_HOOKS } from './lifecycle-hooks.ts';
import type { MethodRecord } from './record.ts';
import type { Callable } from './signature.ts';

/** The API of methods that the compiler cannot see: any name, any params, an unknown result. */
export type UnknownApi = Record<string, (params?: Params) => unknown>;

type Flat<Members> = { [Key in keyof Members]: Members[Key] } & {};

type Resolved<Args, Checked> = {
  -readonly [Key in keyof Args]:
    | (Args[Key] extends ArgumentResolver<infer Value> ? Value : never)
    | (Key extends keyof Checked ? Extract<Checked[Key], undefined> : never);
};

type WireOf<Resolver> = Resolver extends ArgumentResolver<unknown, infer Wire> ? Wire : never;

type Sent<Args> = {
  -readonly [Key in keyof Args as [WireOf<Args[Key]>] extends [never] ? never : Key]: WireOf<Args[Key]>;
};

/** `Own` is the type that a handler with no schema gives its params. */
export type HandlerParams<In, Args, Own> = In extends Schema
  ? [keyof Args] extends [never]
    ? Schema.InferOutput<In>
    : Flat<Omit<Schema.InferOutput<In>, keyof Args> & Resolved<Args, Schema.InferOutput<In>>>
  : [keyof Args] extends [never]
    ? Own
    : Own & Resolved<Args, unknown>;

type IsUnion<Each, All = Each> = Each extends unknown ? ([All] extends [Each] ? false : true) : never;

type OneOf<Keys> = (Keys extends unknown ? (each: () => Keys) => void : never) extends (all: infer All) => void
  ? All extends () => infer Key
    ? Key
    : never
  : never;

/** A list with one `Value` for each of `Keys`. */
type OneEach<Keys, Value, List extends unknown[] = []> = [Keys] extends [never]
  ? List
  : OneEach<Exclude<Keys, OneOf<Keys>>, Value, [...List, Value]>;

type Listed<Input> = { [Key in keyof Input as string extends Key ? never : Key]: Input[Key] };

type RequiredKeys<Input> = { [Key in keyof Input]-?: undefined extends Input[Key] ? never : Key }[keyof Input];

/** The compiler knows how many keys an object has but not their order, so each position may hold any of its values. */
type Positions<Input, Value = Input[keyof Input]> = [keyof Input] extends [never]
  ? never
  : OneEach<RequiredKeys<Input>, Value> extends infer Least extends unknown[]
    ? readonly [...Least, ...Value[]]
    : never;

/** A value that cannot be the params as a whole, and so travels as a list of one. */
type Scalar =
  string | number | boolean | bigint | null | Date | Uint8Array | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** Positions need one object, and an order for its keys. */
type NamedOrPositional<Input, Ordered = true, Whole = Input> = unknown extends Input
  ? Input
  : Input extends readonly unknown[] | undefined
    ? Input
    : Input extends Scalar
      ? readonly [Extract<Whole, Scalar>]
      :
          | Input
          | (Record<never, never> extends Input ? readonly [] | undefined : never)
          | ([Ordered, IsUnion<NonNullable<Whole>>] extends [true, false] ? Positions<Listed<Input>> : never);

/** arktype sorts an object's keys. Its schemas are known by the member that holds their input's type. */
type HasOrder<In, Names> = Names extends readonly string[]
  ? true
  : In extends { inferIn: infer Input }
    ? true extends IsUnion<keyof Input>
      ? false
      : true
    : true;

export type CallerParams<In, Args, Own, Names = undefined> = [keyof Args] extends [never]
  ? In extends Schema
    ? NamedOrPositional<Schema.InferInput<In>, HasOrder<In, Names>>
    : Own
  : NamedOrPositional<
      Flat<
        In extends Schema
          ? Schema.InferInput<In> & Omit<Sent<Args>, keyof Schema.InferInput<In>>
          : Omit<Own, keyof Args> & Sent<Args>
      >,
      HasOrder<In, Names>
    >;

type ErrorArguments<Declared> = Declared extends { code: infer Code; data: infer Data extends Schema }
  ? undefined extends Schema.InferInput<Data>
    ? [code: Code, data?: Schema.InferInput<Data>]
    : [code: Code, data: Schema.InferInput<Data>]
  : Declared extends { code: infer Code }
    ? [code: Code]
    : never;

type ErrorMaker<Declared> = {
  /** Makes one of the errors that the method declares, to be thrown. */
  error(...args: ErrorArguments<Declared>): RpcError;
};

/** What declared errors add to a handler's context. */
export type Failing<Errors> = [Errors] extends [never]
  ? unknown
  : Errors extends readonly (infer Declared)[]
    ? ErrorMaker<Declared>
    : never;

/** What the schema of an upload adds to it. */
export type Uploading<Item> = Item extends Schema ? { readonly upload: Upload<Schema.InferOutput<Item>> } : unknown;

type Thrown<Declared> = Declared extends { code: infer Code }
  ? { code: Code; data: Declared extends { data: infer Data extends Schema } ? Schema.InferOutput<Data> : unknown }
  : never;

/** What they add to the function that callers see. */
export type Throwing<Errors> = [Errors] extends [never]
  ? unknown
  : Errors extends readonly (infer Declared)[]
    ? { readonly '~errors'?: Thrown<Declared> }
    : never;

type ValueOrStream<Value> = Value | AsyncIterable<Value | Tracked<Value>>;

export type HandlerResult<Out> = Out extends Schema
  ? ValueOrStream<Schema.InferInput<Out>> | PromiseLike<ValueOrStream<Schema.InferInput<Out>>>
  : unknown;

export type CallerResult<Out, Returned> = Out extends Schema
  ? [Extract<Awaited<Returned>, AsyncIterable<unknown>>] extends [never]
    ? Schema.InferOutput<Out>
    : 0 extends 1 & Awaited<Returned>
      ? Schema.InferOutput<Out>
      : AsyncIterable<Schema.InferOutput<Out>>
  : Returned;

type Spread<List extends readonly unknown[]> =
  | Readonly<List>
  | Readonly<Record<string, List[number]>>
  | (List extends readonly [(infer Only extends object)?] ? Only : never)
  | ([] extends List ? undefined : never);

type ServiceMethod<Member, Note> = Member extends (...args: infer List) => infer Returned
  ? ((
      params: Note extends { params: infer In }
        ? CallerParams<
            In,
            Note extends { args: infer Args } ? Args : unknown,
            unknown,
            Note extends { paramNames: infer Names } ? Names : undefined
          >
        : Note extends { args: object }
          ? Params | undefined
          : Spread<List>,
    ) => CallerResult<Note extends { result: infer Out } ? Out : undefined, Returned>) &
      Throwing<Note extends { errors: infer Errors } ? Errors : never>
  : never;

export type MethodKey<Instance> = {
  [Key in keyof Instance & string]: Instance[Key] extends Callable ? Key : never;
}[keyof Instance & string];

type BuiltIn =
  EventEmitter | EventTarget | Readable | Writable | Duplex | Map<unknown, unknown> | Set<unknown> | unknown[];

type Inherited<Instance, Base = BuiltIn> = Base extends unknown ? (Instance extends Base ? keyof Base : never) : never;

type Exposed<Instance, Chosen> = [Chosen] extends [never]
  ? Exclude<MethodKey<Instance>, `_${string}` | (typeof LIFECYCLE_HOOKS)[number] | Inherited<Instance>>
  : Chosen;

export type ServiceApi<Name extends string, Instance, Notes, Chosen = never> = {
  [Key in Exposed<Instance, Chosen> & keyof Instance & string as Name extends ''
    ? Key
    : `${Name}.${Key}`]: ServiceMethod<Instance[Key], Key extends keyof Notes ? Notes[Key] : unknown>;
};

type Filled<Name> = Name extends `${infer Head}{${string}}${infer Tail}` ? `${Head}${string}${Filled<Tail>}` : Name;

type Placeholders<Name> = Name extends `${string}{${infer Key}}${infer Tail}` ? Key | Placeholders<Tail> : never;

/** Placeholders take positions too, so fewer are left. */
type Without<Input, Keys extends PropertyKey, Whole = Input> = Input extends readonly unknown[]
  ? [Exclude<Whole, readonly unknown[] | undefined>] extends [never]
    ? Input
    : number extends Input['length']
      ? Positions<Omit<Exclude<Whole, readonly unknown[] | undefined>, Keys>, Input[number]>
      : readonly Input[number][]
  : Input extends undefined
    ? Input
    : Omit<Input, Keys> | (Record<never, never> extends Omit<Input, Keys> ? readonly [] | undefined : never);

/** A method as it is called under a name whose placeholders supply some of its params. */
type Under<Name, Node> = Name extends `${string}{${string}}${string}`
  ? Node extends (params: infer Input, context: never) => infer Result
    ? ((params: Without<Input, Placeholders<Name> & string>) => Result) & Pick<Node, '~errors' & keyof Node>
    : Node
  : Node;

type Merged<Sources> = Sources extends readonly [infer First, ...infer Rest]
  ? Tree<First> & Merged<Rest>
  : Sources extends readonly []
    ? unknown
    : UnknownApi;

type Tree<Source> = Source extends Callable
  ? Source
  : Source extends { readonly inherit: boolean; readonly '~signature'?: infer Signature }
    ? Signature
    : Source extends { readonly records: ReadonlyMap<string, MethodRecord>; readonly '~methods'?: infer Api }
      ? unknown extends Api
        ? UnknownApi
        : Api
      : Source extends readonly unknown[]
        ? Merged<Source>
        : Source extends Readonly<Record<string, unknown>>
          ? Group<Source>
          : UnknownApi;

/** Keys are renamed only if they must be: the compiler works renamed keys out again at every look-up. */
type Group<Source> = [Placeholders<keyof Source>] extends [never]
  ? { [Key in keyof Source]: Tree<Source[Key]> }
  : { [Key in keyof Source as Filled<Key>]: Under<Key, Tree<Source[Key]>> };

export type ApiOf<Source, Prefix extends string> = Prefix extends ''
  ? Tree<Source>
  : { [Key in keyof Tree<Source> as `${Prefix}${Key & string}`]: Tree<Source>[Key] };
