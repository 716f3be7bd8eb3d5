// Infers a client's method names, params and results from a router's type, or from any tree of function types.

import type { Id, Params } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';
import type { TransportError } from '../wire/transport-error.ts';
import type { CallOptions } from './call-options.ts';

type AnyFunction = (...args: never[]) => unknown;

/** The API of a client that was given no type: any name, any params, an unknown result. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` lets a client of every API pass for a plain `Client`
export type UntypedApi = any;

/** An evaluator, seen without its methods' types. */
type Untyped = { evaluate(method: string, params: Params | undefined, context: never): unknown };

type AnyMethods = Record<string, (params?: Params) => unknown>;

/** An evaluator that carries its methods' types, as a tree of `(params) => result` functions. */
export interface Typed<Methods> {
  /** Only a type: it has no value. */
  readonly '~methods'?: Methods;
}

/** The tree of functions that `Api` stands for. */
export type MethodsOf<Api> = 0 extends 1 & Api
  ? AnyMethods
  : '~methods' extends keyof Api
    ? string extends keyof Api
      ? Api
      : NonNullable<Api['~methods']>
    : Api extends Untyped
      ? AnyMethods
      : Api extends { default: Untyped } // How an ES module sees a CommonJS one's default export.
        ? MethodsOf<Api['default']>
        : Api;

type Names<Tree> = string extends keyof Tree
  ? string
  : {
      [Key in keyof Tree & string]: Tree[Key] extends AnyFunction ? Key : `${Key}.${Names<MethodsOf<Tree[Key]>>}`;
    }[keyof Tree & string];

type Find<Tree, Name> = Name extends keyof Tree
  ? Tree[Name]
  : {
      [Key in keyof Tree & string]: Name extends `${Key}.${infer Rest}` ? Find<MethodsOf<Tree[Key]>, Rest> : never;
    }[keyof Tree & string];

/** The full names of an API's methods, such as `'math.add'`. */
export type MethodName<Api> = Names<MethodsOf<Api>> & string;

export type MethodOf<Api, Name> = Find<MethodsOf<Api>, Name>;

type ParamsOf<Method> = Method extends (...args: infer Args) => unknown
  ? Args extends []
    ? undefined
    : unknown extends Args[0]
      ? Params | undefined
      : Args[0]
  : never;

/** What follows a method's name in a call: its params, which may be optional, and then `Last`. */
export type Arguments<Method, Last> =
  undefined extends ParamsOf<Method>
    ? [params?: ParamsOf<Method>, options?: Last]
    : [params: ParamsOf<Method>, options?: Last];

type Returned<Method> = Method extends (...args: never[]) => infer Result ? Awaited<Result> : never;

// biome-ignore lint/suspicious/noConfusingVoidType: a handler that returns void is answered with null
type OnWire<Value> = unknown extends Value ? Value : Value extends undefined | void ? null : Value;

type Collected<Value> =
  Value extends AsyncIterable<infer Item> ? (Item extends Uint8Array ? string : OnWire<Item>)[] : OnWire<Value>;

export type ResultOf<Method> = unknown extends Returned<Method> ? unknown : Collected<Returned<Method>>;

type Item<Value> = Value extends AsyncIterable<infer Each> | readonly (infer Each)[]
  ? OnWire<Each>
  : NonNullable<OnWire<Value>>;

export type ItemOf<Method> = unknown extends Returned<Method> ? unknown : Item<Returned<Method>>;

/** One call in a batch: `[method, params?, id?]`. */
export type BatchEntry<Api> = {
  [Name in MethodName<Api>]: Readonly<[method: Name, ...Arguments<MethodOf<Api, Name>, Id>]>;
}[MethodName<Api>];

/** How one call in a batch ended. */
export type BatchOutcome<Result = unknown> =
  | { id: Id; result: Result; error?: undefined }
  | { id: Id; result?: undefined; error: RpcError | TransportError | Error };

export type BatchOutcomes<Api, Entries extends readonly unknown[]> = {
  -readonly [At in keyof Entries]: BatchOutcome<
    Entries[At] extends readonly [infer Name, ...unknown[]] ? ResultOf<MethodOf<Api, Name>> : unknown
  >;
};

interface UntypedProxy {
  (params?: Params, options?: CallOptions): Promise<unknown>;
  readonly [name: string]: UntypedProxy;
}

type Leaf<Node> = Node extends AnyFunction
  ? (...args: Arguments<Node, CallOptions>) => Promise<ResultOf<Node>>
  : ApiProxy<Node>;

type Head<Key> = Key extends `${infer First}.${string}` ? First : never;

type Below<Tree, First extends string> = {
  [Key in keyof Tree as Key extends `${First}.${infer Rest}` ? Rest : never]: Tree[Key];
};

/** An API as an object of functions. A dotted name can be written either way: `api.math.add` or `api['math.add']`. */
export type ApiProxy<Api, Tree = MethodsOf<Api>> = string extends keyof Tree
  ? Readonly<Record<string, UntypedProxy>>
  : { readonly [Key in keyof Tree]: Leaf<Tree[Key]> } & {
      readonly [First in Head<keyof Tree>]: ApiProxy<Below<Tree, First>>;
    };
