// Under `serve --workers`, tells a worker who really called. The listening process always sets the entry, so no caller can.
import type { CallContext, Middleware } from '@trunkline/core';

const ENTRY = 'trunkline-caller';

/** The context to pass on to a worker. */
export function relayed(context: CallContext): CallContext {
  const { id, transport, remote, redelivered } = context;
  const meta = { ...context.meta, [ENTRY]: JSON.stringify({ id, transport, remote, redelivered }) };
  return { ...context, meta, signal: context.signal };
}

/** A worker's first middleware. */
export const restoreCaller: Middleware = (call, next) => {
  const { [ENTRY]: entry = '{}', ...meta } = call.context.meta;
  const { id, transport, remote, redelivered } = JSON.parse(entry);
  Object.assign(call.context, { id, transport, remote, redelivered, meta });
  return next(call);
};
