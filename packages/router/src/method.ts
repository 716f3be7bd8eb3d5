import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type CallContext, refuseTypos } from '@trunkline/core';
import type { CallerParams, CallerResult, HandlerParams, HandlerResult } from './api-types.ts';
import type { ArgumentResolvers } from './arg.ts';
import { bindParams } from './bind-params.ts';
import { type Binding, type Contexts, contextsOf, type DeclaredError, type MethodRecord } from './record.ts';

const BRAND = Symbol.for('trunkline.Method');

export type OptionalSchema = StandardSchemaV1 | undefined;

/** What can be said of a method, however it is declared. */
export interface MethodOptions<
  In extends OptionalSchema = OptionalSchema,
  Out extends OptionalSchema = OptionalSchema,
  Args extends ArgumentResolvers = ArgumentResolvers,
> {
  /** Any Standard Schema. With an object schema, callers may pass params by name or by position. */
  params?: In;
  /** Checks the result, or each item of a stream, after the normalisers. The caller gets the schema's output. */
  result?: Out;
  /** Argument resolvers, by the name of the param that each fills. */
  args?: Args;
  /** The params' names in order. Default: the schema's keys, or the parameters of a service's method. */
  paramNames?: readonly string[] | undefined;
  /** What it does, in a line. */
  summary?: string | undefined;
  /** The errors that it may throw, for its documentation. */
  errors?: readonly DeclaredError[] | undefined;
  /** Its own contexts, which normalisers receive. */
  contexts?: Contexts | undefined;
  /** Whether it takes the contexts of the routers, imports and endpoint round it. Default true. */
  inherit?: boolean | undefined;
  /** Whether its contexts end with `default`. Default true. */
  defaultContext?: boolean | undefined;
  /** Keeps both bodies out of the access log. Default false. */
  sensitive?: boolean | undefined;
  /** Whether it is described as a stream. Default: whether the handler is an async generator. */
  streams?: boolean | undefined;
}

/** A declared method, which a router will name. `Signature` is how callers see it. */
export interface Method<Signature = unknown> extends MethodRecord {
  /** Only a type: it has no value. */
  readonly '~signature'?: Signature;
}

/** Declares a method with its schemas and notes. Bad params are -32602, and a bad result is -32603. */
export function method<
  In extends OptionalSchema = undefined,
  Out extends OptionalSchema = undefined,
  Args extends ArgumentResolvers = Record<never, never>,
  Own = unknown,
  Returned extends HandlerResult<Out> = HandlerResult<Out>,
  Context extends Omit<CallContext, 'peer'> = CallContext,
>(
  options: MethodOptions<In, Out, Args>,
  handler: (params: HandlerParams<NoInfer<In>, NoInfer<Args>, Own>, context: Context) => Returned,
): Method<(params: CallerParams<In, Args, Own>) => CallerResult<Out, Returned>>;
export function method(options: MethodOptions, handler: MethodRecord['handler']): Method {
  if (typeof handler !== 'function') throw new TypeError('method() takes its options, and then a handler function');
  return createRecord(options, handler);
}

/** A record with no name yet. `binding` is for a handler that does not take its params as one value. */
export function createRecord(
  options: MethodOptions,
  handler: MethodRecord['handler'],
  binding?: Binding,
): MethodRecord {
  refuseTypos(
    options,
    'params result args paramNames summary errors contexts inherit defaultContext sensitive streams',
  );
  const { params, result, summary, errors, inherit = true, defaultContext = true, sensitive = false } = options;
  for (const [name, schema] of Object.entries({ params, result })) {
    if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function') {
      throw new TypeError(`A method's ${name} must be a Standard Schema, such as z.object({ … })`);
    }
  }
  for (const [name, resolver] of Object.entries(options.args ?? {})) {
    if (typeof resolver?.resolve !== 'function') {
      throw new TypeError(`A method's args.${name} must be an argument resolver, such as arg.inject(() => value)`);
    }
  }
  const contexts = contextsOf({ contexts: [options.contexts ?? []].flat(), inherit, defaultContext });
  const streams = options.streams ?? isAsyncGenerator(handler);
  const notes = { summary, errors, contexts, inherit, defaultContext, sensitive, streams };
  const running = { handler, ...(binding ?? bindParams(options)), normalisers: [], listeners: [], [BRAND]: true };
  return { name: '', params, result, ...notes, ...running };
}

export function isMethod(value: unknown): value is MethodRecord {
  return BRAND in Object(value);
}

export function isAsyncGenerator(callable: unknown): boolean {
  return Object.prototype.toString.call(callable) === '[object AsyncGeneratorFunction]';
}
