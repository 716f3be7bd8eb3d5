import type { Call, Evaluator } from '../call/evaluator.ts';
import { intercept, type Middleware, type Step } from '../call/middleware.ts';
import { captureScope } from '../runtime/async-scope.ts';
import { isAsyncIterable, isThenable } from '../runtime/async-values.ts';
import type { RpcRequest } from '../wire/messages.ts';
import { deliverItems } from './item-delivery.ts';
import type { Load } from './load.ts';
import type { ReplyWriter } from './reply-writer.ts';
import type { ServerCall } from './server-call.ts';
import { ServerContext } from './server-context.ts';

/** The third stage: takes a call through middleware to the evaluator, in an async context of its own. */
export class CallRunner {
  constructor(
    readonly evaluator: Evaluator,
    readonly layers: readonly Middleware[],
    readonly writer: ReplyWriter,
    readonly load: Load,
  ) {}

  run(call: ServerCall): void {
    call.scope = call.scope.runInAsyncScope(captureScope);
    call.scope.runInAsyncScope(this.#start, this, call);
  }

  #start(call: ServerCall): void {
    // The reader has checked its shape.
    const request = call.request as RpcRequest;
    const { method } = request;
    const params = request.params ?? undefined;
    const context = new ServerContext(call, request, this.evaluator);
    call.context = context;
    this.writer.started(call);
    try {
      const result =
        this.layers.length > 0
          ? intercept(this.layers, this.#stepsOf(call), { method, params, context })
          : this.#evaluate(call, method, params, context);
      // No promise is made for a handler that returns a value: that is most of a small call's cost.
      if (isThenable(result)) this.#await(call, result);
      else this.#finish(call, result);
    } catch (error) {
      this.writer.fail(call, error);
    }
  }

  /** Each step notes the async context that it was reached in, so that a stream and `onError` get what middleware set. */
  #stepsOf(call: ServerCall): Step {
    const last = ({ method, params, context }: Call): unknown => {
      const result = this.#evaluate(call, method, params, context);
      const promise = Promise.resolve(result);
      if (isThenable(result)) promise.then((value) => call.keep(value), ignore);
      else call.keep(result);
      return promise;
    };
    let isFirst = true;
    return (layer = last, passed, next) => {
      if (!isFirst) call.scope = captureScope();
      isFirst = false;
      return call.scope.runInAsyncScope(layer, undefined, passed, next);
    };
  }

  #evaluate(call: ServerCall, ...[method, params, context]: Parameters<Evaluator['evaluate']>): unknown {
    if (call.progress === 'arrived') call.progress = 'entered';
    return this.evaluator.evaluate(method, params, context);
  }

  #finish(call: ServerCall, result: unknown): void {
    if (!isAsyncIterable(result)) {
      this.writer.succeed(call, result);
      return;
    }
    const delivery = call.scope.runInAsyncScope(deliverItems, undefined, call, result, this.writer);
    if (call.context?.streaming) this.#follow(call, delivery);
    else this.#await(call, delivery);
  }

  /** A handler keeps its place, and its request's memory, until it ends, even if its call was cancelled long before. */
  #await(call: ServerCall, outcome: PromiseLike<unknown>): void {
    const { admission } = this.load;
    this.#list(call);
    admission.occupy();
    Promise.resolve(outcome).then(
      (value) => {
        admission.vacate(call);
        call.release();
        this.#finish(call, value);
      },
      (error) => {
        admission.vacate(call);
        call.release();
        this.writer.fail(call, error);
      },
    );
  }

  /** A stream may stay open for ever, so it takes up no place among the handlers. */
  async #follow(call: ServerCall, delivery: Promise<unknown>): Promise<void> {
    this.#list(call);
    this.load.streams++;
    try {
      this.writer.succeed(call, await delivery);
    } catch (error) {
      this.writer.fail(call, error);
    }
    this.load.streams--;
    call.release();
  }

  #list(call: ServerCall): void {
    call.hold();
    if (call.slot < 0 && !call.done) call.caller.track(call);
  }
}

function ignore(): void {}
