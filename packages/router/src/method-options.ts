import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkOptions, type Middleware, type OptionNames, warnOnce } from '@trunkline/core';
import type { ArgumentResolvers } from './arg.ts';
import type { Contexts, DeclaredError } from './record.ts';
import { isSchema } from './schema.ts';

export type OptionalSchema = StandardSchemaV1 | undefined;

export type OptionalNames = readonly string[] | undefined;

/** What can be said of a method, however it is declared. */
export interface MethodOptions<
  In extends OptionalSchema = OptionalSchema,
  Out extends OptionalSchema = OptionalSchema,
  Args extends ArgumentResolvers = ArgumentResolvers,
  Errors extends readonly DeclaredError[] = readonly DeclaredError[],
  Names extends OptionalNames = OptionalNames,
  Item extends OptionalSchema = OptionalSchema,
> {
  /** Any Standard Schema. With an object schema, callers may pass params by name or by position. */
  params?: In;
  /** Checks the result, or each item of a stream, after the normalisers. The caller gets the schema's output. */
  result?: Out;
  /** Makes an upload required, and checks each of its items as the handler reads it. */
  upload?: Item;
  /** Argument resolvers, by the name of the param that each fills. */
  args?: Args;
  /** The params' names in order. Default: the schema's keys, or the parameters of a service's method. */
  paramNames?: Names;
  /** What it does, in a line. */
  summary?: string | undefined;
  /** The errors that it may throw, which are typed for its handler and its callers, and described. */
  errors?: Errors | undefined;
  /** Wraps this method's calls, inside its guards and before its params are checked. */
  middleware?: readonly Middleware[] | undefined;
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

const METHOD_OPTIONS: OptionNames<MethodOptions> = {
  params: 'strict',
  result: 'strict',
  upload: true,
  args: 'strict',
  paramNames: 'strict',
  summary: 'strict',
  errors: 'strict',
  middleware: 'strict',
  contexts: 'strict',
  inherit: 'strict',
  defaultContext: 'strict',
  sensitive: 'strict',
  streams: 'strict',
};

/** Throws for a mistake in what the user gave to `where`. */
export function checkMethodOptions(where: string, options: MethodOptions): void {
  checkOptions(where, options, METHOD_OPTIONS);
  checkMiddleware(where, options.middleware);
  for (const name of ['params', 'result', 'upload'] as const) {
    if (options[name] !== undefined && !isSchema(options[name])) throw notASchema(name);
  }
  for (const [name, resolver] of Object.entries(options.args ?? {})) {
    if (typeof resolver?.resolve !== 'function') {
      throw new TypeError(`A method's args.${name} must be an argument resolver, such as arg.inject(() => value)`);
    }
  }
  if (!Array.isArray(options.errors ?? []))
    throw new TypeError("A method's errors must be a list of { code, message }");
  for (const error of options.errors ?? []) checkError(error);
}

export function checkMiddleware(where: string, middleware: unknown = []): void {
  if (Array.isArray(middleware) && middleware.every((layer) => typeof layer === 'function')) return;
  throw new TypeError(`The middleware of ${where} must be a list of (call, next) functions`);
}

function checkError(error: DeclaredError): void {
  const { code, data } = error;
  checkOptions(`The declared error ${code}`, error, { code: true, message: true, data: true });
  if (data === undefined || isSchema(data)) return;
  if (Object.values(Object(data)).some(isSchema)) throw notASchema(`data for the error ${code}`);
  // In OpenRPC it is an example, and 0.1 let one pass.
  warnOnce(`The data of the declared error ${code} is ignored, since it is not a Standard Schema.`);
}

function notASchema(name: string): TypeError {
  return new TypeError(`A method's ${name} must be a Standard Schema, such as z.object({ … })`);
}
