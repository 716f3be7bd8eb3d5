// Works out what a handler receives and what its callers see, as the tree of functions that a client's types come from.
import type { StandardSchemaV1 as Schema } from '@standard-schema/spec';
import type { Params } from '@trunkline/core';
import type { ArgumentResolver } from './arg.ts';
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

/** The compiler does not know the order of an object's keys, so each position may hold any of its values. */
type NamedOrPositional<Input> = Input extends readonly unknown[]
  ? Input
  : Input extends object
    ? Input | readonly Input[keyof Input][] | (Record<never, never> extends Input ? undefined : never)
    : Input;

export type CallerParams<In, Args, Own> = [keyof Args] extends [never]
  ? In extends Schema
    ? NamedOrPositional<Schema.InferInput<In>>
    : Own
  : NamedOrPositional<
      Flat<
        In extends Schema
          ? Schema.InferInput<In> & Omit<Sent<Args>, keyof Schema.InferInput<In>>
          : Omit<Own, keyof Args> & Sent<Args>
      >
    >;

type ValueOrStream<Value> = Value | AsyncIterable<Value>;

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
  ? (
      params: Note extends { params: infer In }
        ? CallerParams<In, Note extends { args: infer Args } ? Args : unknown, unknown>
        : Note extends { args: object }
          ? Params | undefined
          : Spread<List>,
    ) => CallerResult<Note extends { result: infer Out } ? Out : undefined, Returned>
  : never;

export type ServiceApi<Name extends string, Instance, Notes> = {
  [Key in keyof Instance & string as Key extends `_${string}`
    ? never
    : Instance[Key] extends Callable
      ? Name extends ''
        ? Key
        : `${Name}.${Key}`
      : never]: ServiceMethod<Instance[Key], Key extends keyof Notes ? Notes[Key] : unknown>;
};

type Filled<Name> = Name extends `${infer Head}{${string}}${infer Tail}` ? `${Head}${string}${Filled<Tail>}` : Name;

type Placeholders<Name> = Name extends `${string}{${infer Key}}${infer Tail}` ? Key | Placeholders<Tail> : never;

type Without<Input, Keys extends PropertyKey> = Input extends readonly unknown[] | undefined
  ? Input
  : Omit<Input, Keys> | (Record<never, never> extends Omit<Input, Keys> ? undefined : never);

/** A method as it is called under a name whose placeholders supply some of its params. */
type Under<Name, Node> = [Placeholders<Name>] extends [never]
  ? Node
  : Node extends (params: infer Input, context: never) => infer Result
    ? (params: Without<Input, Placeholders<Name> & string>) => Result
    : Node;

type Merged<Sources> = Sources extends readonly [infer First, ...infer Rest]
  ? Tree<First> & Merged<Rest>
  : Sources extends readonly []
    ? unknown
    : UnknownApi;

type Tree<Source> = Source extends Callable
  ? Source
  : Source extends MethodRecord & { readonly '~signature'?: infer Signature }
    ? Signature
    : Source extends { readonly records: ReadonlyMap<string, MethodRecord>; readonly '~methods'?: infer Api }
      ? unknown extends Api
        ? UnknownApi
        : Api
      : Source extends readonly unknown[]
        ? Merged<Source>
        : Source extends Readonly<Record<string, unknown>>
          ? { [Key in keyof Source as Filled<Key>]: Under<Key, Tree<Source[Key]>> }
          : UnknownApi;

export type ApiOf<Source, Prefix extends string> = Prefix extends ''
  ? Tree<Source>
  : { [Key in keyof Tree<Source> as `${Prefix}${Key & string}`]: Tree<Source>[Key] };
