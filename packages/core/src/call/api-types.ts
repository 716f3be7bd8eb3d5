// Infers a client's method names, params and results from a router's type, or from any tree of function types.

import type { Id, Params } from '../wire/messages.ts';
import type { RpcError } from '../wire/rpc-error.ts';
import type { TransportError } from '../wire/transport-error.ts';
import type { CallOptions } from './call-options.ts';
import type { Tracked } from './tracked.ts';
import type { CannotTravel, Carriage, Delivered, HoldsBigint, Sendable, Whole } from './value-types.ts';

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

/** An API as a client with `values: 'rich'` sees it. `connect` infers this; give it to a client's class yourself. */
export interface Rich<Api> extends Typed<MethodsOf<Api>> {
  /** Only a type: it has no value. */
  readonly '~values'?: 'rich';
}

/** An API whose types stay as they were written, as for a client with a `json` or a `protocol` of its own. */
export interface AsDeclared<Api> extends Typed<MethodsOf<Api>> {
  /** Only a type: it has no value. */
  readonly '~values'?: 'declared';
}

/** The options that leave an API's types as they were written. */
export type OwnFormat = { json: object } | { protocol: object };

/** An API as a client with these options sees it. */
export type ApiWith<Api, Options> = Options extends { values: 'rich' }
  ? Rich<Api>
  : Options extends OwnFormat
    ? AsDeclared<Api>
    : Api;

/** What `values` may be for the class of a client, which cannot infer `Rich` from it. */
export interface ValuesFor<Api> {
  values: string extends MethodName<Api> ? 'json' | 'rich' : CarriageOf<Api> extends 'rich' ? 'rich' : 'json';
}

type CarriageOf<Api> = 0 extends 1 & Api
  ? 'declared'
  : '~values' extends keyof Api
    ? string extends keyof Api
      ? 'json'
      : Api['~values'] & Carriage
    : 'json';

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

/** Tries the name cut at each of its dots in turn, so that the cost does not grow with the number of methods. */
type Find<Tree, Name, Start extends string = ''> = `${Start}${Name & string}` extends infer Key extends keyof Tree
  ? Tree[Key]
  : Name extends `${infer First}.${infer Rest}`
    ?
        | (`${Start}${First}` extends infer Key extends keyof Tree ? Find<MethodsOf<Tree[Key]>, Rest> : never)
        | Find<Tree, Rest, `${Start}${First}.`>
    : never;

/** The full names of an API's methods, such as `'math.add'`. */
export type MethodName<Api> = Names<MethodsOf<Api>> & string;

export type MethodOf<Api, Name> = Name extends unknown ? Find<MethodsOf<Api>, Name> : never;

/** Params are a list or an object. */
type Structured<Given, How> = Given extends object | undefined
  ? Sendable<Given, How>
  : Given extends void
    ? undefined
    : CannotTravel<'Params must be an array or an object.'>;

type ParamsOf<Method, How> = Method extends (...args: infer Args) => unknown
  ? Args extends []
    ? undefined
    : unknown extends Args[0]
      ? Params | undefined
      : Structured<Args[0], How>
  : never;

type ListFor<Given, Last> = undefined extends Given
  ? [params?: Given, options?: Last]
  : [params: Given, options?: Last];

/** What follows a method's name in a notification: its params, which may be optional, and then `Last`. */
export type SentArguments<Api, Method, Last> = ListFor<ParamsOf<Method, CarriageOf<Api>>, Last>;

/** The same in a call, which does not compile if its result could never be sent. */
export type Arguments<Api, Method, Last> = [CarriageOf<Api>, true] extends [
  'json',
  HoldsBigint<Items<Returned<Method>>>,
]
  ? [params: CannotTravel<"The result holds a bigint. Connect with values: 'rich'.">, options?: Last]
  : SentArguments<Api, Method, Last>;

type Returned<Method> = Method extends (...args: never[]) => infer Result ? Bare<Awaited<Result>> : never;

/** A caller gets a stream's items without their cursors. */
type Bare<Value> = 0 extends 1 & Value
  ? Value
  : Value extends AsyncIterable<infer Each>
    ? [Extract<Each, Tracked>] extends [never]
      ? Value
      : AsyncIterable<Each extends Tracked<infer Inner> ? Inner : Each>
    : Value;

type Items<Value> = Value extends AsyncIterable<infer Each> ? Each : Value;

/** A stream's bytes arrive as bytes on any client, but in a list they are base64 unless values are rich. */
type Collected<Value, How> =
  Value extends AsyncIterable<infer Each>
    ? (Each extends Uint8Array ? (How extends 'rich' ? Each : string) : Whole<Each, How>)[]
    : Whole<Value, How>;

export type ResultOf<Api, Method> =
  unknown extends Returned<Method> ? unknown : Collected<Returned<Method>, CarriageOf<Api>>;

type Item<Value, How> =
  Value extends AsyncIterable<infer Each>
    ? Each extends Uint8Array
      ? Each
      : Whole<Each, How>
    : Value extends readonly (infer Each)[]
      ? Whole<Each, How>
      : NonNullable<Whole<Value, How>>;

export type ItemOf<Api, Method> = unknown extends Returned<Method> ? unknown : Item<Returned<Method>, CarriageOf<Api>>;

/** What a method's stream returns at its end. */
export type EndOf<Api, Method> =
  unknown extends Returned<Method>
    ? Nothing
    : Returned<Method> extends AsyncGenerator<unknown, infer End>
      ? unknown extends End
        ? Nothing
        : Delivered<Exclude<End, Nothing>, CarriageOf<Api>> | Extract<End, Nothing>
      : Nothing;

type Nothing = ReturnType<() => void>;

type Raised<Declared, How> = Declared extends { code: infer Code; data: infer Data }
  ? RpcError & { readonly code: Code; readonly data: Delivered<Data, How> }
  : never;

type ErrorOf<Api, Method> =
  string extends MethodName<Api>
    ? RpcError
    : Method extends unknown
      ? '~errors' extends keyof Method
        ? Raised<Method['~errors'], CarriageOf<Api>>
        : never
      : never;

/** How `attempt` ends: with a result, or with one of the errors that the method declares. */
export type Attempted<Api, Method> =
  | { result: ResultOf<Api, Method>; error?: undefined }
  | ([ErrorOf<Api, Method>] extends [never] ? never : { result?: undefined; error: ErrorOf<Api, Method> });

/** One call in a batch: `[method, params?, id?]`. */
export type BatchEntry<Api> = EntryFor<Api, MethodName<Api>>;

type EntryFor<Api, Name> = Name extends unknown
  ? Readonly<[method: Name, ...Arguments<Api, MethodOf<Api, Name>, Id>]>
  : never;

/** How one call in a batch ended. */
export type BatchOutcome<Result = unknown> =
  | { id: Id; result: Result; error?: undefined }
  | { id: Id; result?: undefined; error: RpcError | TransportError | Error };

export type BatchOutcomes<Api, Entries extends readonly unknown[]> = {
  -readonly [At in keyof Entries]: BatchOutcome<
    Entries[At] extends readonly [infer Name, ...unknown[]] ? ResultOf<Api, MethodOf<Api, Name>> : unknown
  >;
};

/** What TanStack Query passes to a `mutationFn` after its variables. It holds no options, and is ignored. */
export type MutationContext = {
  client: object;
  meta: unknown;
  mutationKey?: unknown;
};

interface UntypedProxy {
  (params?: Params, options?: CallOptions | MutationContext): Promise<unknown>;
  readonly [name: string]: UntypedProxy;
}

type Leaf<Api, Node> = Node extends AnyFunction
  ? (...args: Arguments<Api, Node, CallOptions | MutationContext>) => Promise<ResultOf<Api, Node>>
  : ApiProxy<Api, MethodsOf<Node>>;

type Head<Key> = Key extends `${infer First}.${string}` ? First : never;

type Below<Tree, First extends string> = {
  [Key in keyof Tree as Key extends `${First}.${infer Rest}` ? Rest : never]: Tree[Key];
};

/** An API as an object of functions. A dotted name can be written either way: `api.math.add` or `api['math.add']`. */
export type ApiProxy<Api, Tree = MethodsOf<Api>> = string extends keyof Tree
  ? Readonly<Record<string, UntypedProxy>>
  : { readonly [Key in keyof Tree]: Leaf<Api, Tree[Key]> } & {
      readonly [First in Head<keyof Tree>]: ApiProxy<Api, Below<Tree, First>>;
    };
