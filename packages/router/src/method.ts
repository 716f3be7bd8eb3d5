import type { CallContext, Middleware, Upload } from '@trunkline/core';
import type {
  CallerParams,
  CallerResult,
  Failing,
  HandlerParams,
  HandlerResult,
  Throwing,
  Uploading,
} from './api-types.ts';
import type { ArgumentResolvers } from './arg.ts';
import { bindParams } from './bind-params.ts';
import { type Guard, type Guarded, type GuardResult, guarding } from './guard.ts';
import { checkMethodOptions, type MethodOptions, type OptionalNames, type OptionalSchema } from './method-options.ts';
import { type Binding, contextsOf, type DeclaredError, type MethodRecord } from './record.ts';
import { isSchema } from './schema.ts';

const BRAND = Symbol.for('trunkline.Method');

/** A declared method, which a router will name. `Signature` is how callers see it. */
export interface Method<Signature = unknown> extends MethodRecord {
  /** Only a type: it has no value. */
  readonly '~signature'?: Signature;
}

/** The context of a handler that is written apart from its declaration, such as a service's method. */
export type MethodContext<Errors extends readonly DeclaredError[] = never, Added = unknown> = CallContext &
  Guarded<Added> &
  Failing<Errors> & { readonly upload: Upload };

/** The attributes after one more guard. If it may give nothing, what it adds is optional. */
type Joined<Added, Adds, Given = Extract<Adds, object>> = [Given] extends [never]
  ? Added
  : [Adds] extends [object]
    ? Omit<Added, keyof Adds> & Adds
    : Omit<Added, keyof Given> & { [Key in keyof Given]?: Given[Key] | Added[Key & keyof Added] };

/** `method`, or what `with` makes of it. `Added` is what its guards put in `context.attributes`. */
export interface MethodBuilder<Added = unknown> {
  /** Declares a method with its schemas and notes. Bad params are -32602, and a bad result is -32603. */
  <
    In extends OptionalSchema = undefined,
    Out extends OptionalSchema = undefined,
    Args extends ArgumentResolvers = Record<never, never>,
    Own = unknown,
    Returned extends HandlerResult<Out> = HandlerResult<Out>,
    Context extends Omit<CallContext, 'peer'> = CallContext,
    const Errors extends readonly DeclaredError[] = never,
    Names extends OptionalNames = undefined,
    Item extends OptionalSchema = undefined,
  >(
    options: MethodOptions<In, Out, Args, Errors, Names, Item>,
    handler: (
      params: HandlerParams<NoInfer<In>, NoInfer<Args>, Own>,
      context: Context & Guarded<Added> & Failing<NoInfer<Errors>> & Uploading<NoInfer<Item>>,
    ) => Returned,
  ): Method<((params: CallerParams<In, Args, Own, Names>) => CallerResult<Out, Returned>) & Throwing<Errors>>;
  /** Gives a `method` whose calls must also pass `guard`, before their params are checked. */
  with<Adds extends GuardResult>(guard: Guard<Adds, Added>): MethodBuilder<Joined<Added, Adds>>;
  /** Its guards, for the `middleware` option of a router, a service or a decorator. */
  readonly middleware: readonly Middleware[];
}

/** Declares a method. `method.with(guard)` gives a `method` that guards what it declares. */
export const method: MethodBuilder = /* @__PURE__ */ builder([]);

function builder<Added>(guards: readonly Middleware[]): MethodBuilder<Added>;
function builder(guards: readonly Middleware[]): unknown {
  const declare = (options: MethodOptions, handler: MethodRecord['handler']): Method => {
    if (typeof handler !== 'function') throw new TypeError('method() takes its options, and then a handler function');
    if (isSchema(options)) throw new TypeError('method() takes options and not a schema. Write { params: schema }.');
    if (typeof options !== 'object')
      throw new TypeError('method() takes options first. Give a guard to method.with().');
    checkMethodOptions('method()', options);
    return createRecord(options, handler, bindParams(options, handler), guards);
  };
  return Object.assign(declare, { with: (guard: Guard) => builder([...guards, guarding(guard)]), middleware: guards });
}

/** A record with no name yet, from options that have been checked. `outer` goes round its own middleware. */
export function createRecord(
  options: MethodOptions,
  handler: MethodRecord['handler'],
  binding: Binding,
  outer: readonly Middleware[] = [],
): MethodRecord {
  const { params, result, upload, summary, inherit = true, defaultContext = true, sensitive = false } = options;
  const errors = options.errors?.map(({ data, ...rest }) => (isSchema(data) ? { ...rest, data } : rest));
  const contexts = contextsOf({ contexts: [options.contexts ?? []].flat(), inherit, defaultContext });
  const streams = options.streams ?? isAsyncGenerator(handler);
  const middleware = [...outer, ...(options.middleware ?? [])];
  const notes = { summary, errors, contexts, inherit, defaultContext, sensitive, streams };
  const running = { handler, ...binding, middleware, normalisers: [], listeners: [], [BRAND]: true };
  return { name: '', params, result, upload, ...notes, ...running };
}

export function isMethod(value: unknown): value is MethodRecord {
  return BRAND in Object(value);
}

export function isAsyncGenerator(callable: unknown): boolean {
  return Object.prototype.toString.call(callable) === '[object AsyncGeneratorFunction]';
}
