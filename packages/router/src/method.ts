import { type CallContext, refuseTypos } from '@trunkline/core';
import type { CallerParams, CallerResult, HandlerParams, HandlerResult } from './api-types.ts';
import type { ArgumentResolvers } from './arg.ts';
import { bindParams } from './bind-params.ts';
import type { MethodOptions, OptionalSchema } from './method-options.ts';
import { type Binding, contextsOf, type MethodRecord } from './record.ts';

const BRAND = Symbol.for('trunkline.Method');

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
