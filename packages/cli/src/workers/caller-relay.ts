// Tells a worker who really called. The listening process always sets the entry, so no caller can.
import { deserialize, serialize } from 'node:v8';
import type { CallContext } from '@trunkline/core';

const ENTRY = 'trunkline-caller';

/** Where a call is to go in its worker. */
export interface Destination {
  /** The index of its part of the service. */
  part: number;
  /** The ticket of its caller's connection, if that carries calls both ways. */
  ticket: number | undefined;
}

/** The context to pass on to a worker. */
export function relayed(context: CallContext, destination: Destination): CallContext {
  const { id, transport, remote, redelivered, attempt, queue, attributes, request } = context;
  const { [ENTRY]: _, ...meta } = context.meta;
  const entry = {
    destination,
    context: { id, transport, remote, redelivered, attempt, queue, meta },
    request: { meta: request?.meta, stream: request?.stream },
    attributes: Object.keys(attributes).length > 0 ? serialize(attributes).toString('base64') : undefined,
  };
  // A notification goes as a call, so that a broker and a shutdown hear when it has ended, and how.
  return {
    ...context,
    id: id ?? 0,
    meta: { [ENTRY]: JSON.stringify(entry) },
    signal: context.signal,
    upload: context.upload,
  };
}

/** In a worker: makes `context` what it was in the listening process. */
export function restoreCaller(context: CallContext): Destination {
  const { destination, context: caller, request, attributes } = JSON.parse(context.meta[ENTRY] ?? '');
  Object.assign(context, { id: undefined, remote: undefined }, caller);
  if (attributes) context.attributes = deserialize(Buffer.from(attributes, 'base64'));
  // It is changed in place, since the server knows a gateway's errors by this very object.
  if (context.request) {
    for (const name of ['id', 'meta', 'stream']) Reflect.deleteProperty(context.request, name);
    Object.assign(context.request, request, caller.id === undefined ? {} : { id: caller.id });
  }
  return destination;
}
