import { type Context, context, type Link, propagation, ROOT_CONTEXT, type Span, trace } from '@opentelemetry/api';
import type { CallContext } from '@trunkline/core';

/** Where a call's span belongs. */
export interface Parent {
  context: Context;
  links?: Link[];
}

/**
 * A served call's parent: the span that HTTP instrumentation made for its request, or else its caller's. `leftOver` was
 * active when the server was set up, and so is no request's.
 */
export function serverParent({ transport, meta }: CallContext, leftOver: Span | undefined): Parent {
  // HTTP instrumentation makes a context for each request. A connection's is left over from whatever opened it.
  const base = transport === 'http' ? context.active() : ROOT_CONTEXT;
  // A client whose instrumentation adds a header beside the call's own sends two, which Node joins.
  const carrier = meta.traceparent?.includes(',') ? { ...meta, traceparent: meta.traceparent.split(',')[0] } : meta;
  const callers = propagation.extract(base, carrier);
  const request = trace.getSpan(base);
  if (!request || request === leftOver) return { context: callers };
  if (trace.getSpanContext(callers)?.traceId === request.spanContext().traceId)
    return { context: trace.setSpan(callers, request) };
  // A batch may hold calls of several traces, and its request is in only one.
  return { context: callers, links: [{ context: request.spanContext() }] };
}
