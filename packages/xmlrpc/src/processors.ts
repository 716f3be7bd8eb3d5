import { ErrorCode, type Evaluator, isRecord, type Params, RpcError, type RpcRequest } from '@trunkline/core';
import { isRouter, type MethodRecord } from '@trunkline/router';

/** Reshapes one method's calls before middleware and routing. Both functions get the params as the caller sent them. */
export interface ParameterProcessor {
  /** Segments to append to the method's name: `[42]` routes `blog.getPost` to `blog.getPost/42`. */
  pathArguments?(params: unknown[]): readonly unknown[];
  /** The params that the handler gets, such as named ones. */
  parameters?(params: unknown[]): Params | undefined;
}

/** Stands in for the params of a call whose processor threw, so that the error takes the same path as a handler's. */
class ProcessorFailure {
  readonly #error: unknown;

  constructor(error: unknown) {
    this.#error = error;
  }

  rethrow(): never {
    throw this.#error;
  }
}

/** For params that no `parameters` replaced: those after the leading ones that became path arguments. */
const leftovers = new WeakMap<object, unknown[]>();

/** The request that a call stands for. XML-RPC has no ids, but only a request with one is answered. */
export function toRequest(method: string, params: unknown[], id: number, processor?: ParameterProcessor): RpcRequest {
  if (!processor) return { method, params, id };
  try {
    const path = processor.pathArguments?.(params) ?? [];
    if (!processor.parameters && path.every((value, at) => value === params[at])) {
      leftovers.set(params, params.slice(path.length));
    }
    return {
      method: [method, ...path.map(toSegment)].join('/'),
      params: processor.parameters ? processor.parameters(params) : params,
      id,
    };
  } catch (error) {
    return { method, params: new ProcessorFailure(error), id };
  }
}

/** The params that `service` gets. A route binds its placeholders itself, so it must not get those values twice. */
export function paramsFor(service: Evaluator, method: string, params: Params | undefined): Params | undefined {
  if (params instanceof ProcessorFailure) params.rethrow();
  if (!Array.isArray(params) || !isRouter(service)) return params;
  const list: unknown[] = (!service.records.has(method) && leftovers.get(params)) || params;
  const [struct] = list;
  const isStruct = list.length === 1 && isRecord(struct) && !(struct instanceof Date || struct instanceof Uint8Array);
  return isStruct && isNamedParams(struct, service.lookup(method)) ? struct : list;
}

/** XML-RPC has no named params, so callers send them as one struct. A struct with other names is a first param. */
function isNamedParams(struct: object, record: MethodRecord | undefined): boolean {
  if (!record?.takesObject) return false;
  const { paramNames } = record;
  const keys = Object.keys(struct);
  return !paramNames || (keys.length === 0 ? paramNames.length !== 1 : keys.every((key) => paramNames.includes(key)));
}

function toSegment(value: unknown, at: number): string {
  if (value === '' || !['string', 'number', 'bigint', 'boolean'].includes(typeof value)) {
    const why = `path argument ${at + 1} must be a number, a boolean or a string that is not empty`;
    throw new RpcError(ErrorCode.InvalidParams, `Invalid params: ${why}`);
  }
  return encodeURIComponent(String(value));
}
