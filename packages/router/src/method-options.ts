import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ArgumentResolvers } from './arg.ts';
import type { Contexts, DeclaredError } from './record.ts';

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
