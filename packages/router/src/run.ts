// The steps of one call. Each stays synchronous until the user's code returns a promise.
import {
  type Call,
  type CallContext,
  ErrorCode,
  interceptWithin,
  isAsyncIterable,
  isThenable,
  type Params,
  RpcError,
  tapStream,
} from '@trunkline/core';
import { after } from './after.ts';
import { byName } from './bind-params.ts';
import { checkUpload } from './check-upload.ts';
import { declaring } from './declared-errors.ts';
import { mismatch } from './issues.ts';
import type { Match } from './method-table.ts';
import { normalise } from './normaliser.ts';
import { contextsOf, type MethodRecord, type PathValues } from './record.ts';

/** The part of a record that shapes its result. */
export type View = Pick<MethodRecord, 'name' | 'result' | 'normalisers' | 'contexts' | 'inherit' | 'defaultContext'>;

/** Runs a call that nothing listens to. */
export function run(
  { record, path }: Match,
  method: string,
  params: Params | undefined,
  context: CallContext,
): unknown {
  if (!record.errors && !record.middleware?.length) return bindAndInvoke(record, params, context, path?.());
  const start = (): unknown =>
    guarded(record, { method, params, context }, (call) => bindAndInvoke(record, call.params, call.context, path?.()));
  return record.errors ? declaring(record, context, start) : start();
}

/** Takes a call through a method's guards and middleware, and then to `last`. */
export function guarded({ middleware }: MethodRecord, call: Call, last: (call: Call) => unknown): unknown {
  if (!middleware?.length) return last(call);
  const { method } = call;
  return interceptWithin(middleware, call, (passed) => {
    if (passed.method === method) return last(passed);
    throw new TypeError(`The middleware of "${method}" cannot reroute it. Use the server's, or a request listener.`);
  });
}

function bindAndInvoke(
  record: MethodRecord,
  params: Params | undefined,
  context: CallContext,
  path?: PathValues,
): unknown {
  const bound = bind(record, params, context, path);
  return isThenable(bound) ? after(bound, (ready) => invoke(record, ready, context)) : invoke(record, bound, context);
}

function invoke(record: MethodRecord, params: unknown, context: CallContext): unknown {
  const result = record.handler(params, context);
  if (!shapesResult(record)) return result;
  return isThenable(result)
    ? after(result, (ready) => present(record, ready, context))
    : present(record, result, context);
}

export function bind(
  record: MethodRecord,
  params: Params | undefined,
  context: CallContext,
  path?: PathValues,
): unknown {
  if (record.upload) checkUpload(record.upload, context);
  if (record.bind) return record.bind(params, context, path);
  return path ? byName(params, undefined, path) : params;
}

/** Normalises and then checks a result, or each item of a stream. */
export function present(view: View, result: unknown, context: CallContext): unknown {
  if (!shapesResult(view)) return result;
  if (!isAsyncIterable(result)) return presentValue(view, result, context);
  return tapStream(result, {
    item: (item) => presentValue(view, item, context),
    // The schema is that of an item.
    returned: (value) => presentValue({ ...view, result: undefined }, value, context),
  });
}

/** A method's contexts, with those of the endpoint that the call came to. */
export function contextsFor(view: View, context: CallContext): readonly string[] {
  const { endpointContexts } = context.attributes;
  return Array.isArray(endpointContexts) ? contextsOf(view, endpointContexts) : view.contexts;
}

export function notFound(name: string): RpcError {
  return new RpcError(ErrorCode.MethodNotFound, `Method not found: ${name.slice(0, 200)}`);
}

function shapesResult(view: View): boolean {
  return view.result !== undefined || view.normalisers.length > 0;
}

function presentValue(view: View, raw: unknown, context: CallContext): unknown {
  const value = view.normalisers.length > 0 ? normalise(raw, view.normalisers, contextsFor(view, context)) : raw;
  if (!view.result) return value;
  return after(view.result['~standard'].validate(value), (verdict) => {
    if (!verdict.issues) return verdict.value;
    throw mismatch(`The result of "${view.name}"`, verdict.issues);
  });
}
