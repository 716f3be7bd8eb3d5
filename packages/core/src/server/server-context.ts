import type { ClientStub } from '../call/client-stub.ts';
import type { Attributes, Upload } from '../call/context.ts';
import type { CallContext, CallHost, Evaluator } from '../call/evaluator.ts';
import { captureScope } from '../runtime/async-scope.ts';
import { hasExclusiveMeta } from '../seam/defaults.ts';
import { type Id, isRecord, type Meta, type RpcRequest } from '../wire/messages.ts';
import { metaFrom } from '../wire/meta.ts';
import { narrowToEntry } from '../wire/trace-parents.ts';
import type { ServerCall } from './server-call.ts';
import { NO_UPLOAD } from './upload-reader.ts';

/** What a handler is told of its call. */
export class ServerContext implements CallContext {
  readonly #call: ServerCall;
  #deadline: number | undefined;
  readonly #evaluator: Evaluator;
  id: Id | undefined;
  transport: string;
  remote: string | undefined;
  meta: Meta;
  attributes: Attributes;
  request: RpcRequest;
  streaming: boolean;
  redelivered: boolean;
  attempt: number;
  cursor: string | undefined;
  declare queue?: string;
  declare accounted?: boolean;

  constructor(call: ServerCall, request: RpcRequest, evaluator: Evaluator) {
    const { origin } = call.caller;
    const isExclusive = hasExclusiveMeta(origin);
    this.#call = call;
    this.#evaluator = evaluator;
    this.id = typeof request.id === 'bigint' || isRecord(request.id) ? Number(call.idText) : request.id;
    this.transport = origin.transport;
    this.remote = origin.remote;
    // A plain copy is several times quicker than a merge.
    if (!isExclusive && request.meta !== undefined) this.meta = { ...metaFrom(request.meta), ...origin.meta };
    else this.meta = isExclusive && !call.batch && origin.meta ? origin.meta : { ...origin.meta };
    if (call.batch) narrowToEntry(this.meta, call.entry);
    this.attributes = origin.attributes ? { ...origin.attributes } : {};
    this.request = request;
    this.streaming = call.credit > 0;
    this.cursor = call.subscription?.cursor;
    if (call.idText === undefined && call.caller.accountsForNotifications) this.accounted = true;
    this.redelivered = origin.redelivered === true;
    this.attempt = origin.attempt ?? 1;
    if (origin.queue !== undefined) this.queue = origin.queue;
  }

  get signal(): AbortSignal {
    return this.#call.signal;
  }

  get host(): CallHost {
    const call = this.#call;
    return {
      evaluator: this.#evaluator,
      enter(layer) {
        call.scope = captureScope();
        return call.scope.runInAsyncScope(layer);
      },
      keep: (result) => call.keep(result),
    };
  }

  get deadline(): number | undefined {
    const { deadline, upload } = this.#call;
    if (deadline === Infinity || this.streaming || upload) return undefined;
    this.#deadline ??= Date.now() + Math.round(deadline - performance.now());
    return this.#deadline;
  }

  get upload(): Upload {
    return this.#call.upload ?? NO_UPLOAD;
  }

  get peer(): ClientStub | undefined {
    return this.#call.caller.peer;
  }
}
