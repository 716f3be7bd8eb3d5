import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type CallContext, checkOptions, type Middleware } from '@trunkline/core';
import type { Failing, HandlerParams } from './api-types.ts';
import type { ArgumentResolvers } from './arg.ts';
import { checkMethodOptions, checkMiddleware, type MethodOptions, type OptionalSchema } from './method-options.ts';
import type { Contexts, DeclaredError } from './record.ts';
import { type Callable, isCallable } from './signature.ts';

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
  /** Wraps the calls of its methods, and of its subclasses' methods. */
  middleware?: readonly Middleware[] | undefined;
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

/** A decorator cannot see what middleware adds, so a method may claim any attributes, and any upload. */
type Decoratable<In, Args, Errors> = In extends StandardSchemaV1
  ? (
      params: HandlerParams<In, Args, unknown>,
      context: CallContext & Failing<Errors> & { attributes: never; upload: never },
    ) => unknown
  : Callable;

/** Works as a standard decorator, and under `experimentalDecorators`. */
interface MethodDecorator<Target> {
  (target: Target, context: ClassMethodDecoratorContext<object>): void;
  (prototype: object, key: string, descriptor: { value?: Target }): void;
}

/**
 * Exposes a method of a class, under its own name by default. Params are spread as its arguments; with a `params`
 * schema it takes `(params, context)` instead, like any handler.
 */
export function rpcMethod<
  In extends OptionalSchema = undefined,
  Args extends ArgumentResolvers = Record<never, never>,
  const Errors extends readonly DeclaredError[] = never,
>(
  name?: string,
  options: MethodOptions<In, OptionalSchema, Args, Errors> = {},
): MethodDecorator<Decoratable<NoInfer<In>, NoInfer<Args>, NoInfer<Errors>>> {
  if (name !== undefined && typeof name !== 'string') throw new TypeError("Write @rpcMethod() or @rpcMethod('name')");
  checkMethodOptions('@rpcMethod()', options);
  return (target: object, context: ClassMethodDecoratorContext<object> | string, descriptor?: { value?: unknown }) => {
    const isStandard = typeof context === 'object';
    const key = isStandard ? context.name : context;
    const original = isStandard ? target : descriptor?.value;
    const isOfInstance = isStandard ? context.kind === 'method' && !context.static : typeof target !== 'function';
    if (!isOfInstance || !isCallable(original) || typeof key !== 'string' || /^[#_]/.test(key)) {
      throw new TypeError(`@rpcMethod cannot expose ${String(key)}: it is not a public instance method`);
    }
    Object.defineProperty(original, MARK, { value: true });
    const declaration = { key, options, original };
    if (!isStandard) return note(target, name ?? key, declaration);
    context.addInitializer(function (this: Decorated) {
      note(this, name ?? key, declaration);
    });
  };
}

/** A standard decorator can reach only the instance, and an experimental one only the prototype. */
function note(holder: Decorated, name: string, declaration: Declaration): void {
  if (!Object.hasOwn(holder, METHODS)) Object.defineProperty(holder, METHODS, { value: new Map(holder[METHODS]) });
  const earlier = holder[METHODS]?.get(name);
  if (earlier && earlier.key !== declaration.key) {
    throw new TypeError(`Two methods are named "${name}": ${earlier.key}() and ${declaration.key}()`);
  }
  holder[METHODS]?.set(name, declaration);
}

/** Puts `prefix`, with no separator, before the names of a class's `@rpcMethod`s. */
export function rpcService(
  prefix = '',
  options: RpcServiceOptions = {},
): (target: abstract new (...args: never[]) => object, context?: ClassDecoratorContext) => void {
  if (typeof prefix !== 'string') throw new TypeError("Write @rpcService() or @rpcService('prefix.')");
  checkOptions('@rpcService()', options, { contexts: true, sensitive: true, middleware: true });
  checkMiddleware('@rpcService()', options.middleware);
  return ({ prototype }) => {
    // A subclass that takes another prefix must not shed the guards of the methods that it inherits.
    const middleware = [...new Set([...(decorationsOf(prototype)?.middleware ?? []), ...(options.middleware ?? [])])];
    Object.defineProperty(prototype, SERVICE, { value: { ...options, prefix, middleware } });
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
    if (SERVICE in level || METHODS in level || members.some((member) => MARK in Object(member.value))) return true;
  }
  return false;
}
