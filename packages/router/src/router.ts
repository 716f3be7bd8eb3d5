import {
  type CallContext,
  ErrorCode,
  type Evaluator,
  isRecord,
  type Params,
  RpcError,
  type Typed,
} from '@trunkline/core';

/** A method as a plain function. Declared as a method so that it may narrow its params and its context. */
export type Handler = {
  handle(params: never, context: CallContext): unknown;
}['handle'];

/** Handlers by name. A nested object gives dotted names, such as `math.add`. */
export interface Methods {
  readonly [name: string]: Handler | Methods;
}

type Runnable = (params: Params | undefined, context: CallContext) => unknown;

/** Makes an evaluator from a map of functions. Only its own, listed names can be called. */
export function router<Tree extends Methods>(methods: Tree): Evaluator & Typed<Tree> {
  const table = new Map<string, Runnable>();
  const add = (tree: object, prefix: string): void => {
    for (const [name, value] of Object.entries(tree)) {
      if (typeof value === 'function') table.set(prefix + name, value.bind(tree));
      else if (isRecord(value)) add(value, `${prefix}${name}.`);
      else throw new TypeError(`The method "${prefix}${name}" must be a function`);
    }
  };
  add(methods, '');
  return {
    evaluate(method, params, context) {
      const handler = table.get(method);
      if (!handler) throw new RpcError(ErrorCode.MethodNotFound, `Method not found: ${method.slice(0, 200)}`);
      return handler(params, context);
    },
  };
}
