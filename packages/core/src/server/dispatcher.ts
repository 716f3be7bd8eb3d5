import type { Evaluator } from '../call/evaluator.ts';
import { checkOptions } from '../runtime/option-typos.ts';
import type {
  Inflow,
  InflowControls,
  Origin,
  Outflow,
  OutflowControls,
  Receiver,
  Responder,
} from '../seam/transport.ts';
import { toText } from '../wire/bytes.ts';
import type { Limits } from '../wire/limits.ts';
import type { Body } from '../wire/messages.ts';
import { RpcError, refusal } from '../wire/rpc-error.ts';
import { ExchangeSession } from './exchange-session.ts';
import type { Load } from './load.ts';
import { type DispatcherOptions, SERVER_OPTIONS } from './options.ts';
import { Pipeline } from './pipeline.ts';
import { Arrival, Departure } from './transfers.ts';

/** Answers messages with an evaluator, whatever carried them. */
export class Dispatcher {
  /** The limits in force. */
  readonly limits: Limits;
  /** @internal */
  readonly pipeline: Pipeline;

  constructor(evaluator: Evaluator, options?: DispatcherOptions);
  /** @internal */
  constructor(evaluator: Evaluator, options: DispatcherOptions, load: Load);
  constructor(evaluator: Evaluator, options: DispatcherOptions = {}, load?: Load) {
    checkOptions('new Dispatcher()', options, SERVER_OPTIONS);
    this.pipeline = new Pipeline(evaluator, options, load);
    this.limits = this.pipeline.limits;
  }

  /** Answers one message with no transport at all. Resolves with `undefined` if there is nothing to reply. */
  process(text: string): Promise<string | undefined> {
    return new Promise((resolve) => {
      const reply = (body?: Body): void => resolve(body === undefined ? body : toText(body));
      this.respond(text, { reply, abort: reply }, { transport: 'memory', remote: undefined });
    });
  }

  /**
   * For transports: answers one message through `responder`, perhaps before it returns, and in the current async context.
   * An `RpcError` in place of the body is logged and sent as the reply. The receiver takes a stream's grants and cancels,
   * and news that the caller left.
   */
  respond(body: Body | RpcError, responder: Responder, origin: Origin): Receiver {
    const session = new ExchangeSession(this.pipeline, responder, origin);
    session.start(body);
    return session;
  }

  /**
   * For transports: counts a message that is arriving in pieces. `pause` holds it back while the server is short of memory,
   * and `drop` is told if it stalls.
   */
  inflow(
    origin: Origin,
    { drop, ...controls }: Omit<InflowControls, 'drop'> & { drop(error: RpcError): void },
  ): Inflow {
    const { load } = this.pipeline;
    const dropWith = (why: string): void => {
      const error = refusal(why);
      load.dropped(origin.remote, error);
      drop(error);
    };
    return new Arrival(load.transfers, this.limits, { ...controls, drop: dropWith });
  }

  /** For transports: counts a reply that its caller has yet to read. `drop` must cut that caller off. */
  outflow(origin: Origin, { progress, drop }: OutflowControls): Outflow {
    const { load } = this.pipeline;
    const dropWith = (why: string): void => {
      const error = refusal(why);
      drop(why);
      new ExchangeSession(this.pipeline, { reply() {}, abort() {} }, origin).start(new RpcError(error.code, why));
      load.dropped(origin.remote, error);
    };
    return new Departure(load.transfers, { progress, drop: dropWith });
  }
}
