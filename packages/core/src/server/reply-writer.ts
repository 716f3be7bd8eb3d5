import type { Call, Evaluator } from '../call/evaluator.ts';
import { shield } from '../runtime/emitter.ts';
import type { AccessEvent, AccessLog } from '../seam/access-log.ts';
import type { ServerProtocol } from '../seam/protocol.ts';
import { byteLength, toBase64 } from '../wire/bytes.ts';
import { idFromText } from '../wire/ids.ts';
import type { JsonCodec } from '../wire/json-codec.ts';
import { fits, type Limits, pastLimit } from '../wire/limits.ts';
import { type Body, numberFrom, RETURN, UPLOAD, VALUES } from '../wire/messages.ts';
import { sourceOf } from '../wire/received-error.ts';
import { RichValues } from '../wire/rich-values.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import type { BatchReply } from './batch-reply.ts';
import type { DispatcherOptions } from './options.ts';
import type { Caller, ServerCall } from './server-call.ts';

/** The last stage: turns each outcome into a reply that fits, hides what callers must not see, and logs it. */
export class ReplyWriter {
  readonly #evaluator: Evaluator;
  readonly codec: JsonCodec;
  readonly rich: RichValues;
  readonly limits: Limits;
  readonly #options: DispatcherOptions;
  readonly #protocol: ServerProtocol | undefined;
  readonly log: AccessLog | undefined;

  constructor(evaluator: Evaluator, codec: JsonCodec, limits: Limits, options: DispatcherOptions) {
    this.#evaluator = evaluator;
    this.codec = codec;
    this.rich = new RichValues(limits);
    this.limits = limits;
    this.#options = options;
    this.#protocol = options.protocol;
    this.log = options.accessLog?.enabled ? options.accessLog : undefined;
  }

  started(call: ServerCall): void {
    if (!this.log) return;
    call.started = performance.now();
    this.#record(call, call.idText === undefined ? 'NOTIFICATION' : 'REQUEST');
  }

  succeed(call: ServerCall, result: unknown): void {
    if (call.done) return;
    let body: Body | undefined;
    try {
      body = this.#encode(call, result, undefined);
    } catch (error) {
      if (call.returned === undefined) {
        this.fail(call, error);
      } else {
        // Every item has gone out, so the stream is whole without the value that its generator returned.
        this.#hide(call, error);
        call.returned = undefined;
        this.succeed(call, result);
      }
      return;
    }
    this.#end(call, body, result, undefined);
  }

  fail(call: ServerCall, thrown: unknown): void {
    if (call.done) return;
    let error: RpcError;
    let body: Body | undefined;
    try {
      // Even looking at what a handler threw can throw.
      error = thrown instanceof RpcError ? this.#vet(call, thrown) : this.#hide(call, thrown);
      body = this.#encode(call, undefined, error);
    } catch (problem) {
      error = problem instanceof RpcError ? problem : this.#hide(call, problem);
      body = this.#encodeLastResort(call, error);
    }
    if (call.idText === undefined) call.caller.failed?.(call, error, thrown);
    this.#end(call, body, undefined, error);
  }

  /** Counts one of a batch's entries as answered, and sends the reply after the last. */
  advance(batch: BatchReply, caller: Caller): void {
    if (--batch.waiting > 0) return;
    const parts = batch.parts.filter((part) => part !== undefined);
    if (this.#protocol) caller.reply(this.#protocol.joinOutcomes(parts), false);
    else if (parts.length > 0) caller.reply(this.codec.batch(parts), false);
    for (const log of batch.logs) log();
  }

  /** An item as it stands in an array of items, and about how many bytes it takes there. JSON has bytes as base64. */
  element(call: ServerCall, item: unknown): { value: unknown; bytes: number } {
    if (this.#protocol)
      return { value: item, bytes: byteLength(this.#protocol.encodeOutcome({ id: null, result: item }, true)) };
    if (call.rich) return { value: item, bytes: byteLength(this.codec.value(this.rich.flatten(item).plain)) };
    const value = item instanceof Uint8Array ? toBase64(item) : item;
    return { value, bytes: byteLength(this.codec.value(value)) };
  }

  /** The error for a result, or a stream's item, that is past the size limit. */
  oversized(): RpcError {
    return new RpcError(ErrorCode.InternalError, `The result ${pastLimit('maxMessageBytes', this.limits)}`);
  }

  #record(call: ServerCall, direction: AccessEvent['direction'], ended?: { result: unknown; error: unknown }): void {
    const { method } = call;
    const known = method === undefined ? undefined : this.#evaluator.lookup?.(method);
    const sensitive = known?.sensitive === true;
    const event: AccessEvent = {
      side: 'server',
      direction,
      origin: call.caller.origin,
      method: (sensitive && known?.name) || method,
      id: call.context ? call.context.id : idFromText(call.idText),
      sensitive,
      declared: known,
      request: call.request,
      duration: ended && call.started && performance.now() - call.started,
      result: ended?.result,
      error: ended?.error,
    };
    call.scope.runInAsyncScope(() => this.log?.record(event));
  }

  #encode(call: ServerCall, result: unknown, error: RpcError | undefined): Body | undefined {
    if (call.idText === undefined) return undefined;
    const body = this.#write(call, call.idText, result, error);
    if (!fits(body, call.batch ? call.batch.room : this.limits.maxMessageBytes)) throw this.oversized();
    return body;
  }

  /** Not held to the size limit, and without `data` if even that cannot be written: every call gets some reply. */
  #encodeLastResort(call: ServerCall, error: RpcError): Body {
    try {
      return this.#write(call, call.idText ?? 'null', undefined, error);
    } catch {
      return this.#write(call, call.idText ?? 'null', undefined, internalError());
    }
  }

  #write(call: ServerCall, idText: string, result: unknown, error: RpcError | undefined): Body {
    if (this.#protocol) {
      const id = idFromText(idText) ?? null;
      return this.#protocol.encodeOutcome(error ? { id, error } : { id, result }, call.batch !== undefined);
    }
    if (!call.rich && !call.upload && call.returned === undefined)
      return error ? this.codec.error(error, idText) : this.codec.result(result, idText);
    const isReturn = !error && call.returned !== undefined;
    const value = error ? error.data : isReturn ? call.returned : result;
    const { plain, types } =
      call.rich && !(error && value === undefined) ? this.rich.flatten(value) : { plain: value, types: undefined };
    // A caller that knows of no return values would take one in `result` for an item.
    const more = { [RETURN]: isReturn ? plain : undefined, [VALUES]: types, [UPLOAD]: call.upload && true };
    if (!error) return this.codec.result(isReturn ? null : plain, idText, more);
    return this.codec.error({ ...error, message: error.message, declared: error.declared, data: plain }, idText, more);
  }

  /** An `RpcError` as the caller may have it: with a valid code, and saying that the call did not run only if that is so. */
  #vet(call: ServerCall, error: RpcError): RpcError {
    const code = numberFrom(error.code);
    if (!Number.isInteger(code)) {
      const why = `An RpcError's code must be an integer, but is ${JSON.stringify(String(error.code))}`;
      return this.#hide(call, new TypeError(why, { cause: error }));
    }
    const source = sourceOf(error);
    const isNested = source !== undefined && source.forwarded !== call.request;
    const mayHaveRun = call.progress === 'produced' || (call.progress === 'entered' && isNested);
    let ran = isNested || mayHaveRun || call.caller.origin.redelivered ? undefined : error.ran;
    if (code === ErrorCode.Unauthorised && mayHaveRun) {
      // Another service has refused this server's own token, which is nothing that the caller could mend.
      const isOurFault = isNested && !source.carried(call.context?.meta.authorization);
      if (isOurFault || this.#protocol) return this.#hide(call, error);
      ran = true;
    }
    const declared = isNested ? undefined : error.declared;
    if (code === error.code && ran === error.ran && declared === error.declared && !(source && error.closing))
      return error;
    return Object.assign(new RpcError(code, error.message, error.data), { ran, declared });
  }

  #hide(call: ServerCall, thrown: unknown): RpcError {
    const { onError = printError, exposeErrors } = this.#options;
    const { context } = call;
    if (context?.request) {
      const { method, params } = context.request;
      call.scope.runInAsyncScope(shield, undefined, () =>
        onError(thrown, { method, params: params ?? undefined, context }),
      );
    }
    const message = exposeErrors && thrown instanceof Error ? thrown.message : thrown;
    return internalError(exposeErrors && typeof message === 'string' ? message : undefined);
  }

  #end(call: ServerCall, body: Body | undefined, result: unknown, error: RpcError | undefined): void {
    const { caller, batch } = call;
    call.end();
    if (body === undefined) {
      if (error && this.log) this.#record(call, 'NOTIFICATION', { result, error });
    } else if (batch) {
      batch.put(call.position, body);
      if (this.log) batch.logs.push(() => this.#record(call, 'BATCH RESPONSE', { result, error }));
      this.advance(batch, caller);
    } else {
      caller.reply(body, error?.code === ErrorCode.InternalError && !this.#protocol);
      if (this.log) this.#record(call, 'RESPONSE', { result, error });
    }
    if (call.slot >= 0) caller.untrack(call);
  }
}

function internalError(data?: string): RpcError {
  return new RpcError(ErrorCode.InternalError, 'Internal error', data);
}

function printError(error: unknown, call: Call): void {
  console.error('Trunkline: %s failed:', JSON.stringify(call.method.slice(0, 200)), error);
}
