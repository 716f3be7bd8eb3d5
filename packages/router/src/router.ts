import { type CallContext, checkOptions, type Middleware, type OptionNames, type Upload } from '@trunkline/core';
import type { ApiOf } from './api-types.ts';
import { collect, ROUTER } from './collect.ts';
import { noListeners } from './events.ts';
import type { Method } from './method.ts';
import { checkMiddleware } from './method-options.ts';
import { MethodTable } from './method-table.ts';
import type { Normaliser } from './normaliser.ts';
import { ObservedCall } from './observed-call.ts';
import {
  type Contexts,
  contextsOf,
  type Listener,
  type Listeners,
  type MethodRecord,
  nested,
  type RouterEvents,
} from './record.ts';
import type { Router } from './router-type.ts';
import { notFound, run } from './run.ts';

export type { Router };

/** A method as a plain function. Declared as a method so that it may narrow its params and its context. */
export type Handler = {
  handle(params: never, context: CallContext & { readonly upload: Upload }): unknown;
}['handle'];

/** Handlers by name. A group under a key gives dotted names, such as `math.add`. */
export interface Methods {
  readonly [name: string]: Handler | Method | MethodSource;
}

/** Decorators leave no trace in a type, so this is any object that is not a function. */
type DecoratedInstance = object & { readonly [Symbol.hasInstance]?: never };

/** A group of methods: a map, a router, an instance of a decorated class, or a list of these. */
export type MethodSource = Methods | readonly [MethodSource, ...MethodSource[]] | DecoratedInstance;

/** What every way of making a router takes. */
export interface RouterOptions<Prefix extends string = string> {
  /** Goes before every name, with no separator. */
  prefix?: Prefix | undefined;
  /** Contexts that its methods inherit. */
  contexts?: Contexts | undefined;
  /** Turn results into wire values. The first that matches is used, and a nested router's come first. */
  normalisers?: readonly Normaliser[] | undefined;
  /** Wraps the calls of its own methods, outside a nested router's middleware and a method's guards. */
  middleware?: readonly Middleware[] | undefined;
}

export const ROUTER_OPTIONS: OptionNames<RouterOptions> = {
  prefix: 'strict',
  contexts: 'strict',
  normalisers: 'strict',
  middleware: 'strict',
};

/** Makes an evaluator from functions, methods, services and other routers. Only own, listed names can be called. */
export function router<Source extends MethodSource, const Prefix extends string = ''>(
  methods: Source,
  options?: RouterOptions<Prefix>,
): Router<ApiOf<Source, Prefix>>;
export function router(methods: MethodSource, options: RouterOptions = {}): Router {
  checkOptions('router()', options, ROUTER_OPTIONS);
  return createRouter(collect(methods), options);
}

export function createRouter<Api>(records: readonly MethodRecord[], options: RouterOptions = {}): Router<Api> {
  const { prefix, contexts, normalisers = [], middleware = [] } = options;
  checkMiddleware('a router', middleware);
  const own: Listeners = noListeners();
  const table = new MethodTable(
    records.map((record) => ({
      ...nested(record, prefix, contexts),
      normalisers: [...record.normalisers, ...normalisers],
      middleware: [...middleware, ...(record.middleware ?? [])],
      listeners: [own, ...record.listeners],
    })),
  );
  const rule = { contexts: [], inherit: true, defaultContext: true };
  const view = { ...rule, name: '', normalisers, contexts: contextsOf(rule, contexts) };
  const update = <Name extends keyof RouterEvents>(
    name: Name,
    edit: (list: readonly Listener<Name>[]) => Listener<Name>[],
  ): typeof self => {
    const { byEvent } = own;
    if (!Object.hasOwn(byEvent, name)) {
      throw new TypeError(`A router has no event "${name}". It has ${Object.keys(byEvent).join(', ')}.`);
    }
    own.byEvent = { ...byEvent, [name]: edit(byEvent[name]) };
    own.count = Object.values(own.byEvent).flat().length;
    return self;
  };
  const self: Router<Api> & { [ROUTER]: true } = {
    [ROUTER]: true,
    records: table.records,
    lookup: (name) => table.records.get(name) ?? table.match(name)?.record,
    describe: async (info) => (await import('@trunkline/openrpc')).openRpcDocument(self, info),
    on: (name, listener) => update(name, (list) => [...list, listener]),
    off: (name, listener) => update(name, (list) => list.filter((each) => each !== listener)),
    evaluate(method, params, context) {
      const match = table.match(method);
      if (match ? match.record.listeners.some(isListening) : isListening(own)) {
        return new ObservedCall(table, view, own, { method, params, context }).run();
      }
      if (!match) throw notFound(method);
      return run(match, method, params, context);
    },
  };
  return self;
}

function isListening(listeners: Listeners): boolean {
  return listeners.count > 0;
}
