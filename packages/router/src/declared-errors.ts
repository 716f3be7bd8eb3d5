import { type CallContext, ErrorCode, isAsyncIterable, isThenable, RpcError, tapStream } from '@trunkline/core';
import { mismatch } from './issues.ts';
import type { MethodRecord } from './record.ts';

type MakeError = (code: number, data?: unknown) => RpcError;

/** The errors that `context.error` made, whose data is yet to be checked. */
const made = new WeakSet<RpcError>();

/** Gives the context its `error`, if the method declares any. */
export function lendErrors({ name, errors }: MethodRecord, context: CallContext & { error?: MakeError }): void {
  if (!errors) return;
  // A handler may pass its context to another router, and still need its own errors afterwards.
  const outer = context.error;
  context.error = (code, data) => {
    const declared = errors.find((each) => each.code === code);
    if (!declared && outer) return outer(code, data);
    if (!declared) throw new TypeError(`"${name}" declares no error ${code}. Add it to the method's errors.`);
    const error = new RpcError(code, declared.message, data);
    made.add(error);
    return error;
  };
}

/** Runs a method that declares errors, and vets what it throws, in mid-stream too. */
export function declaring(record: MethodRecord, context: CallContext, run: () => unknown): unknown {
  const fail = async (error: unknown): Promise<never> => {
    throw await vetted(record, context, error);
  };
  const watch = (result: unknown): unknown =>
    isAsyncIterable(result) ? tapStream(result, { end: (failure) => failure && fail(failure.error) }) : result;
  lendErrors(record, context);
  try {
    const result = run();
    return isThenable(result) ? Promise.resolve(result).then(watch, fail) : watch(result);
  } catch (error) {
    return fail(error);
  }
}

/**
 * What the caller is to get for `thrown`. An error is declared if its code is listed and its data fits, however it was
 * made. The reply says so only if the request asks, as `client.attempt` does, so any other reply stays plain JSON-RPC.
 */
export async function vetted(record: MethodRecord, context: CallContext, thrown: unknown): Promise<unknown> {
  if (!(thrown instanceof RpcError)) return thrown;
  const { code, message } = thrown;
  const declared = record.errors?.find((each) => each.code === code);
  const isAsked = context.request?.declared === true;
  const isReceived = thrown.method !== undefined;
  // The server must see where a nested call's -32001 came from, to tell whose token was refused.
  if (!declared || !(isAsked || made.has(thrown)) || (isReceived && code === ErrorCode.Unauthorised)) return thrown;
  const verdict = (await declared.data?.['~standard'].validate(thrown.data)) ?? {
    value: thrown.data,
    issues: undefined,
  };
  if (verdict.issues) {
    return made.has(thrown) ? mismatch(`The data of the error ${code} from "${record.name}"`, verdict.issues) : thrown;
  }
  const marks = { declared: isAsked || undefined, ran: isReceived ? undefined : thrown.ran };
  return Object.assign(new RpcError(code, message, verdict.value), marks);
}
