import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CallContext, Middleware, Params } from '@trunkline/core';
import type { CallEvents, ListenerLists } from './events.ts';
import type { Normaliser } from './normaliser.ts';

/** One context, or several. A context chooses a view of a result, and is not access control. */
export type Contexts = string | readonly string[];

/** What a name's placeholders matched, such as `{ id: '42' }` for `blog.getPost/{id}`. */
export type PathValues = Readonly<Record<string, string>>;

/** Turns the wire's params into the handler's, or a promise of them. Throws -32602. */
export type Binder = (params: Params | undefined, context: CallContext, path: PathValues | undefined) => unknown;

/** An error that a method declares. Its handler makes one with `context.error(code, data)`. */
export interface DeclaredError {
  readonly code: number;
  readonly message: string;
  /** Checks the error's data. The caller gets the schema's output. */
  readonly data?: StandardSchemaV1 | undefined;
}

/** All that is known of one method. Every way of declaring a method gives this record, and a router runs it. */
export interface MethodRecord {
  /** The full name, which may hold placeholders such as `{id}`. */
  readonly name: string;
  readonly params?: StandardSchemaV1 | undefined;
  /** The schema of the result, or of each item of a stream. */
  readonly result?: StandardSchemaV1 | undefined;
  /** The schema of each item of its upload. */
  readonly upload?: StandardSchemaV1 | undefined;
  /** The names of the params that a caller sends, in order. */
  readonly paramNames?: readonly string[] | undefined;
  readonly summary?: string | undefined;
  readonly errors?: readonly DeclaredError[] | undefined;
  /** Its own, then those it inherits, then `default`. An HTTP endpoint adds its own to each call. */
  readonly contexts: readonly string[];
  /** Whether it takes the contexts of the routers, imports and endpoint round it. */
  readonly inherit: boolean;
  /** Whether its contexts end with `default`. */
  readonly defaultContext: boolean;
  /** Whether the access log leaves out its bodies. */
  readonly sensitive: boolean;
  /** Whether its result is a stream. */
  readonly streams?: boolean | undefined;
  /** The file that declared it, if it was loaded from one. */
  readonly source?: string | undefined;
  /** Takes params that are already checked and resolved. A service's method takes an array of its arguments. */
  handler(params: unknown, context: CallContext): unknown;
  /** @internal Whether the handler is known to take its params as one object. */
  readonly takesObject?: boolean | undefined;
  /** @internal Further names among its params, whose positions are not known. */
  readonly looseNames?: readonly string[] | undefined;
  /** @internal Set if it takes any number of positions after its named ones, of which these must be sent. */
  readonly rest?: { readonly required: readonly string[] } | undefined;
  /** @internal Its routers', its class's, its guards and its own, outermost first. A record from 0.1 has none. */
  readonly middleware?: readonly Middleware[] | undefined;
  /** @internal */
  readonly bind?: Binder | undefined;
  /** @internal Those of each router that holds it, innermost first. */
  readonly normalisers: readonly Normaliser[];
  /** @internal Those of each router that holds it, outermost first. */
  readonly listeners: readonly Listeners[];
}

/** What each of a router's listeners gets. A listener acts by assigning, or by throwing. */
export type RouterEvents = CallEvents<MethodRecord>;

export type Listener<Name extends keyof RouterEvents> = (event: RouterEvents[Name]) => unknown;

export type Listeners = ListenerLists<MethodRecord>;

export type Binding = Pick<MethodRecord, 'bind' | 'paramNames' | 'looseNames' | 'rest' | 'takesObject'>;

type ContextRule = Pick<MethodRecord, 'contexts' | 'inherit' | 'defaultContext'>;

/** A method's contexts once `outer` is round it. */
export function contextsOf({ contexts, inherit, defaultContext }: ContextRule, outer: Contexts = []): string[] {
  const all = new Set([contexts, inherit ? outer : []].flat());
  if (defaultContext) all.delete('default');
  return defaultContext ? [...all, 'default'] : [...all];
}

/** The same method inside a group, a class or an import. */
export function nested(record: MethodRecord, prefix = '', contexts?: Contexts): MethodRecord {
  return { ...record, name: prefix + record.name, contexts: contextsOf(record, contexts) };
}
