import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CallContext } from '@trunkline/core';
import type { HandlerParams } from './api-types.ts';
import type { ArgumentResolvers } from './arg.ts';
import type { MethodOptions, OptionalSchema } from './method-options.ts';
import type { Contexts } from './record.ts';
import type { Callable } from './signature.ts';

// The notes live on the class and its instances, under shared symbols, so that any installed copy can read them.
const METHODS = Symbol.for('trunkline.rpcMethods');
const SERVICE = Symbol.for('trunkline.rpcService');
const MARK = Symbol.for('trunkline.rpcMethod');

/** A class that was found at run time, so that nothing is known of what its constructor takes. */
export type ServiceClass = new (...args: unknown[]) => object;

/** What `@rpcService` takes. */
export interface RpcServiceOptions {
  /** Contexts that the class's methods inherit. */
  contexts?: Contexts | undefined;
  /** Keeps the bodies of its methods out of the access log, unless one says otherwise. Default false. */
  sensitive?: boolean | undefined;
}

/** One use of `@rpcMethod`. */
export interface Declaration {
  key: string;
  options: MethodOptions;
  /** The method as it was written, before a later decorator wrapped it. */
  original: Callable;
}

interface Decorated {
  [METHODS]?: Map<string, Declaration>;
  [SERVICE]?: RpcServiceOptions & { prefix: string };
}

type Decoratable<In, Args> = In extends StandardSchemaV1
  ? (params: HandlerParams<In, Args, unknown>, context: CallContext) => unknown
  : Callable;

/**
 * Exposes a method of a class, under its own name by default. Params are spread as its arguments; with a `params`
 * schema it takes `(params, context)` instead, like any handler.
 */
export function rpcMethod<In extends OptionalSchema = undefined, Args extends ArgumentResolvers = Record<never, never>>(
  name?: string,
  options: MethodOptions<In, OptionalSchema, Args> = {},
): (target: Decoratable<NoInfer<In>, NoInfer<Args>>, context: ClassMethodDecoratorContext<object>) => void {
  if (name !== undefined && typeof name !== 'string') throw new TypeError("Write @rpcMethod() or @rpcMethod('name')");
  return (original, context) => {
    requireStandard('@rpcMethod', context);
    const key = context.name;
    if (context.kind !== 'method' || context.static || typeof key !== 'string' || /^[#_]/.test(key)) {
      throw new TypeError(`@rpcMethod cannot expose ${String(key)}: it is not a public instance method`);
    }
    Object.defineProperty(original, MARK, { value: true });
    context.addInitializer(function (this: Decorated) {
      if (!this[METHODS]) Object.defineProperty(this, METHODS, { value: new Map() });
      const earlier = this[METHODS]?.get(name ?? key);
      if (earlier && earlier.key !== key) {
        throw new TypeError(`Two methods are named "${name ?? key}": ${earlier.key}() and ${key}()`);
      }
      this[METHODS]?.set(name ?? key, { key, options, original });
    });
  };
}

/** Puts `prefix`, with no separator, before the names of a class's `@rpcMethod`s. */
export function rpcService(
  prefix = '',
  options: RpcServiceOptions = {},
): (target: abstract new (...args: never[]) => object, context: ClassDecoratorContext) => void {
  if (typeof prefix !== 'string') throw new TypeError("Write @rpcService() or @rpcService('prefix.')");
  return (target, context) => {
    requireStandard('@rpcService', context);
    Object.defineProperty(target.prototype, SERVICE, { value: { ...options, prefix } });
  };
}

/** What decorators have said of an instance, if they have said anything. Methods are keyed by their exposed names. */
export function decorationsOf(
  instance: Decorated,
): (RpcServiceOptions & { prefix?: string; methods: ReadonlyMap<string, Declaration> }) | undefined {
  const { [METHODS]: methods, [SERVICE]: service } = instance;
  return methods || service ? { ...service, methods: methods ?? new Map() } : undefined;
}

export function isClass(value: unknown): value is ServiceClass {
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

export function isDecoratedClass(value: unknown): value is ServiceClass {
  if (!isClass(value)) return false;
  for (let level = value.prototype; level; level = Object.getPrototypeOf(level)) {
    const members = Object.values(Object.getOwnPropertyDescriptors(level));
    if (SERVICE in level || members.some((member) => MARK in Object(member.value))) return true;
  }
  return false;
}

function requireStandard(decorator: string, context: unknown): void {
  if (typeof context === 'object') return;
  throw new TypeError(`${decorator} is a standard decorator. Turn experimentalDecorators off in tsconfig.json.`);
}
