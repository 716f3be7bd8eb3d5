import type { Evaluator } from '../call/evaluator.ts';
import { checkOptions } from '../runtime/option-typos.ts';
import { FastJson } from '../wire/fast-json.ts';
import { JsonCodec } from '../wire/json-codec.ts';
import { type Limits, resolveLimits } from '../wire/limits.ts';
import { CallRunner } from './call-runner.ts';
import { discoverable } from './discovery.ts';
import { Load } from './load.ts';
import { shareOfHeap } from './memory-budget.ts';
import type { DispatcherOptions } from './options.ts';
import { ReplyWriter } from './reply-writer.ts';
import { RequestReader } from './request-reader.ts';
import { validating } from './validators.ts';

/** What a shutdown needs of a session. */
export interface Closable {
  /** The server is closing: end once the running calls have. */
  finish(): void;
  /** The grace period is over. */
  destroy(): void;
}

/** One evaluator's stages, each of which hands a call to the next: reader, admission, runner, writer. */
export class Pipeline {
  readonly limits: Limits;
  readonly reader: RequestReader;
  readonly runner: CallRunner;
  readonly writer: ReplyWriter;
  /** The sessions that a shutdown must wait for. */
  readonly sessions = new Set<Closable>();
  #onIdle: (() => void) | undefined;

  constructor(
    evaluator: Evaluator,
    options: DispatcherOptions,
    readonly load = new Load(),
  ) {
    if (typeof evaluator?.evaluate !== 'function')
      throw new TypeError('Expected an Evaluator, which has an evaluate() method. Wrap plain functions in router().');
    const { protocol, dialect, validators = [], middleware = [] } = options;
    if (dialect) checkOptions('dialect', dialect, { defaultMethod: true, generateId: true, version: true });
    if (typeof options.discovery === 'object')
      checkOptions('discovery', options.discovery, { title: true, version: true, description: true });
    const service = discoverable(protocol?.extend?.(evaluator) ?? evaluator, evaluator, options.discovery);
    const codec = new JsonCodec(
      new FastJson(),
      options.json,
      dialect?.version === undefined ? undefined : { version: dialect.version },
    );
    const layers = [
      ...(validators.length > 0 ? [validating(validators, options.exposeErrors === true)] : []),
      ...middleware,
    ];
    this.limits = resolveLimits(options.limits, shareOfHeap());
    load.tighten(this.limits);
    this.writer = new ReplyWriter(service, codec, this.limits, options);
    this.runner = new CallRunner(service, layers, this.writer, load);
    this.reader = new RequestReader(load.admission, this.writer, codec, this.limits, protocol, dialect);
  }

  /** Starts no more calls, and resolves once the running ones have ended. */
  drain(): Promise<void> {
    return new Promise((resolve) => {
      this.load.admission.close();
      this.#onIdle = resolve;
      for (const session of this.sessions) session.finish();
      if (this.sessions.size === 0) resolve();
    });
  }

  forget(session: Closable): void {
    if (this.sessions.delete(session) && this.sessions.size === 0) this.#onIdle?.();
  }
}
