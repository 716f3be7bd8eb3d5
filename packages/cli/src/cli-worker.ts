// The module that each worker of `serve --workers` runs. The options left out here belong to the process that listens.
import {
  type Call,
  type CallContext,
  discoverable,
  ErrorCode,
  type Evaluator,
  interceptWithin,
  isAsyncIterable,
  messageOf,
  RpcError,
  type ServerOptions,
  shield,
} from '@trunkline/core';
import { loadService } from './service/load-service.ts';
import { restoreCaller } from './workers/caller-relay.ts';
import { messageAnswerer } from './workers/message-relay.ts';
import { type Part, partsOf } from './workers/parts.ts';
import { remotePeer } from './workers/remote-peers.ts';

const parts = partsOf(await loadService(process.env.TRUNKLINE_WORKER_TARGET));
const answerers = parts.map((part) => (part.protocol ? messageAnswerer(part) : callAnswerer(part)));
/** The part that each call is for, by its context. */
const partOf = new WeakMap<CallContext, Part | undefined>();

function callAnswerer({ evaluator, discovery, middleware = [] }: Part): Evaluator {
  const service = discoverable(evaluator, evaluator, discovery);
  const last = ({ method, params, context }: Call): unknown => service.evaluate(method, params, context);
  return {
    evaluate(method, params, context) {
      // Middleware that asks which method a name stands for must ask this endpoint.
      Object.defineProperty(context, 'host', { value: { ...context.host, evaluator: service } });
      return interceptWithin(middleware, { method, params, context }, last);
    },
  };
}

export default {
  evaluate(method, params, context) {
    const parent = context.peer;
    const { part, ticket } = restoreCaller(context);
    const peer = (): CallContext['peer'] =>
      parent && ticket !== undefined ? remotePeer(parent, ticket, context.remote) : undefined;
    Object.defineProperty(context, 'peer', { get: peer });
    partOf.set(context, parts[part]);
    const run = (): unknown => answerers[part]?.evaluate(method, params, context);
    return context.id === undefined ? asNotification(run, { method, params, context }) : run();
  },
} satisfies Evaluator;

const { json, exposeErrors } = parts[Number(process.env.TRUNKLINE_WORKER_PART)] ?? {};

// The listening process knows whether a peer takes rich values, so they are kept as far as there.
export const serverOptions: ServerOptions = { json, exposeErrors, onError, values: json ? 'json' : 'rich' };

/** Nobody reads a notification's result, so it need not be JSON. Its error reaches no caller, only a dead letter. */
async function asNotification(run: () => unknown, call: Call): Promise<void> {
  try {
    const result = await run();
    if (isAsyncIterable(result)) for await (const _ of result);
  } catch (error) {
    if (error instanceof RpcError) throw error;
    shield(() => onError(error, call));
    throw new RpcError(ErrorCode.InternalError, messageOf(error));
  }
}

function onError(error: unknown, call: Call): void {
  const own = partOf.get(call.context)?.onError;
  if (own) own(error, call);
  else console.error('Trunkline: %s failed:', JSON.stringify(call.method.slice(0, 200)), error);
}
