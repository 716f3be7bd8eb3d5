import type { ApiInfo, Evaluator } from '../call/evaluator.ts';
import { isRecord } from '../wire/messages.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';

const DISCOVER = 'rpc.discover';

/** Adds `rpc.discover` to `service`, as `source` describes itself. A gateway has no description, and passes the call on. */
export function discoverable(service: Evaluator, source: Evaluator, discovery: boolean | ApiInfo = true): Evaluator {
  const info = typeof discovery === 'object' ? discovery : {};
  return {
    lookup: (method) => service.lookup?.(method),
    evaluate(method, params, context) {
      if (method !== DISCOVER) return service.evaluate(method, params, context);
      if (!discovery) throw new RpcError(ErrorCode.MethodNotFound, `Method not found: ${DISCOVER}`);
      if (source.describe && !source.lookup?.(DISCOVER)) return source.describe(info);
      return Promise.resolve(service.evaluate(method, params, context)).then((document) =>
        isRecord(document) && isRecord(document.info) ? { ...document, info: { ...document.info, ...info } } : document,
      );
    },
  };
}
