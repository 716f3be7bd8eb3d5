import { type Call, discardProducer, guardProducer, isAsyncIterable, tapStream } from '@trunkline/core';
import { lendErrors, vetted } from './declared-errors.ts';
import type { CallOutcome } from './events.ts';
import type { Match, MethodTable } from './method-table.ts';
import type { Listener, Listeners, MethodRecord, RouterEvents } from './record.ts';
import { bind, contextsFor, guarded, notFound, present, type View } from './run.ts';

/** One call that has listeners. Outer routers hear first on the way in, and last on the way out. */
export class ObservedCall {
  readonly #table: MethodTable;
  /** Shapes an answer that a listener gives before there is a record. */
  readonly #routerView: View;
  readonly #routers: Listeners[];
  readonly #call: Call;
  #record: MethodRecord | undefined;
  /** What the method returned. */
  #returned: unknown;

  constructor(table: MethodTable, routerView: View, listeners: Listeners, call: Call) {
    this.#table = table;
    this.#routerView = routerView;
    this.#routers = [listeners];
    this.#call = call;
  }

  async run(): Promise<unknown> {
    const first = await this.#attempt().catch((error) => this.#recover(error));
    const outcome = await this.#respond(first).catch((error): CallOutcome => ({ error }));
    if ('error' in outcome && 'result' in first) this.#discard(first.result);
    if ('error' in outcome || !isAsyncIterable(outcome.result)) return this.#finish(outcome);
    return tapStream(outcome.result, {
      end: async (failure) => {
        const mapped = failure && (await this.#recover(failure.error));
        await this.#finish(mapped && 'error' in mapped ? mapped : (failure ?? outcome));
      },
    });
  }

  async #attempt(): Promise<CallOutcome> {
    const early = await this.#route();
    const { method, params, context } = this.#call;
    const match = this.#table.match(method);
    if (!match) {
      if (early) return this.#answer(early.result);
      throw notFound(method);
    }
    if (!early) this.#record = match.record;
    lendErrors(match.record, context);
    // A listener's answer, as from a cache, is guarded as the method's own would be.
    const last = async (call: Call): Promise<unknown> =>
      early ? (await this.#answer(early.result)).result : this.#invoke(match, call);
    return { result: await guarded(match.record, { method, params, context }, last) };
  }

  async #invoke({ record, path }: Match, { method, params, context }: Call): Promise<unknown> {
    const known = { method, context, record, contexts: contextsFor(record, context) };
    const controller = { ...known, params: await bind(record, params, context, path?.()), handler: record.handler };
    await this.#emit('controller', controller);
    this.#returned = await controller.handler(controller.params, context);
    guardProducer(this.#returned);
    const view = { ...known, result: this.#returned };
    await this.#emit('view', view).catch((error) => {
      this.#discard(view.result);
      throw error;
    });
    return present(record, view.result, context);
  }

  /** Lets each router on the way to the method hear the request, even if one of them changes the way. */
  async #route(): Promise<{ result: unknown } | undefined> {
    let early: { result: unknown } | undefined;
    const respond = (result: unknown): void => {
      early = { result };
    };
    const event = Object.assign(this.#call, { respond });
    for (const router of this.#routers) {
      for (const listener of router.byEvent.request) {
        await listener(event);
        if (early) return early;
      }
      const next = this.#table.match(event.method)?.record.listeners.find((each) => !this.#routers.includes(each));
      if (next) this.#routers.push(next);
    }
    return undefined;
  }

  async #respond(first: CallOutcome): Promise<CallOutcome> {
    if ('result' in first) guardProducer(first.result);
    const event = { ...this.#facts(), outcome: { ...first } };
    await this.#emit('response', event);
    const { outcome } = event;
    const isNew =
      'result' in outcome && !('error' in outcome) && !('result' in first && first.result === outcome.result);
    return isNew ? this.#answer(outcome.result) : outcome;
  }

  async #recover(error: unknown): Promise<CallOutcome> {
    let answer: { result: unknown } | undefined;
    const respond = (result: unknown): void => {
      answer = { result };
    };
    const event = { ...this.#facts(), error, respond };
    try {
      for (const listener of this.#listeners('exception')) {
        await listener(event);
        if (answer) return await this.#answer(answer.result);
      }
      return { error: event.error };
    } catch (thrown) {
      return { error: thrown };
    }
  }

  /** A listener's answer is normalised, but it is not the method's result, so that schema does not apply. */
  async #answer(result: unknown): Promise<{ result: unknown }> {
    const record = this.#table.match(this.#call.method)?.record;
    const view = { ...(record ?? this.#routerView), result: undefined };
    return { result: await present(view, await result, this.#call.context) };
  }

  /** Nobody will read a result that a listener refused, so a stream must let go of what it holds. */
  #discard(result: unknown): void {
    for (const each of new Set([result, this.#returned])) discardProducer(each);
  }

  async #finish(outcome: CallOutcome): Promise<unknown> {
    const event = { ...this.#facts(), outcome };
    for (const listener of this.#listeners('finish')) {
      try {
        await listener(event);
      } catch (error) {
        console.error('Trunkline: a finish listener failed:', error);
      }
    }
    if (!('error' in outcome)) return outcome.result;
    throw this.#record ? await vetted(this.#record, this.#call.context, outcome.error) : outcome.error;
  }

  async #emit<Name extends keyof RouterEvents>(name: Name, event: RouterEvents[Name]): Promise<void> {
    for (const listener of this.#listeners(name)) await listener(event);
  }

  #listeners<Name extends keyof RouterEvents>(name: Name): Listener<Name>[] {
    const routers = name === 'controller' ? this.#routers : this.#routers.toReversed();
    return routers.flatMap((router): readonly Listener<Name>[] => router.byEvent[name]);
  }

  #facts(): Omit<RouterEvents['finish'], 'outcome'> {
    return { method: this.#call.method, context: this.#call.context, record: this.#record };
  }
}
