import { type CallContext, type Id, isThenable, messageOf } from '@trunkline/core';
import { dateFormat } from '@trunkline/dates';
import { after } from './after.ts';
import { invalidParam } from './issues.ts';

/** Gives one argument its value. `Wire` is what the caller sends for it, and `never` if it is injected. */
export interface ArgumentResolver<Value = unknown, Wire = unknown> {
  /** Whether the value is the server's alone, so that nothing a caller sends is used. */
  readonly injected: boolean;
  resolve(sent: unknown, context: CallContext, name: string): Value | PromiseLike<Value>;
  /** Only a type: it has no value. */
  readonly '~wire'?: [Wire];
}

/** Resolvers by the name of the argument that each fills. */
export type ArgumentResolvers = Readonly<Record<string, ArgumentResolver>>;

type Awaitable<Value> = Value | PromiseLike<Value>;

function inject<Value>(provide: (context: CallContext) => Awaitable<Value>): ArgumentResolver<Value, never> {
  return { injected: true, resolve: (_, context) => provide(context) };
}

/** Argument resolvers, for a method's `args`: they fill in what the wire cannot carry. */
export const arg = {
  /** Injects what `provide` gives for each call, such as a service from a container. */
  inject,

  /** Injects the request's id. */
  requestId: (): ArgumentResolver<Id | undefined, never> => inject((context) => context.id),

  /** Injects the call's context. */
  context: (): ArgumentResolver<CallContext, never> => inject((context) => context),

  /** Reads a `Date` from a string in a PHP-style format such as `Y-m-d H:i:s`. It is UTC unless the text has a zone. */
  date(format: string): ArgumentResolver<Date, string> {
    const dates = dateFormat(format);
    return {
      injected: false,
      resolve(sent, _, name) {
        if (typeof sent !== 'string') throw invalidParam(name, `Expected a date as a string in the format ${format}`);
        try {
          return dates.parse(sent);
        } catch (error) {
          throw invalidParam(name, messageOf(error));
        }
      },
    };
  },

  /** Looks an entity up by the id that the caller sent. If `find` gives null or undefined, that is -32602. */
  entity<Entity>(
    find: (id: string | number, context: CallContext) => Awaitable<Entity | null | undefined>,
  ): ArgumentResolver<Entity, string | number> {
    return {
      injected: false,
      async resolve(id, context, name): Promise<Entity> {
        if (typeof id !== 'string' && typeof id !== 'number')
          throw invalidParam(name, 'Expected a string or number id');
        const entity = await find(id, context);
        if (entity === null || entity === undefined)
          throw invalidParam(name, `Nothing has the id ${JSON.stringify(id)}`);
        return entity;
      },
    };
  },
};

/** A resolver, the name that errors call it by, and where its value stands among the handler's params. */
export interface Slot<Key> {
  key: Key;
  name: string;
  resolver: ArgumentResolver;
}

/** Fills each slot of `values` in turn, and returns `values` or a promise of it. What was left out stays out. */
export function resolveSlots<Key extends string | number>(
  slots: readonly Slot<Key>[],
  values: Record<Key, unknown>,
  context: CallContext,
): unknown {
  for (const [at, { key, name, resolver }] of slots.entries()) {
    if (!resolver.injected && values[key] === undefined) continue;
    const value = resolver.resolve(resolver.injected ? undefined : values[key], context, name);
    if (isThenable(value)) {
      return after(value, (resolved) => {
        values[key] = resolved;
        return resolveSlots(slots.slice(at + 1), values, context);
      });
    }
    values[key] = value;
  }
  return values;
}
