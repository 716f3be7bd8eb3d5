import type { UntypedApi, ValuesFor } from '../call/api-types.ts';
import { ClientStub } from '../call/client-stub.ts';
import type { Evaluator } from '../call/evaluator.ts';
import { ClientChannel, type Platform } from '../client/channel.ts';
import { CLIENT_OPTIONS, type ProtocolClientOptions } from '../client/options.ts';
import { checkClientOptions } from '../runtime/option-typos.ts';
import type { Transport } from '../seam/transport.ts';

export interface ClientConstructor {
  /** With several transports, calls go to the least busy, and round any that is down. Nothing is opened until needed. */
  new <Api = UntypedApi>(
    transport: Transport | readonly Transport[],
    options?: Omit<ProtocolClientOptions, 'values'>,
  ): ClientStub<Api>;
  new <Api = UntypedApi>(
    transport: Transport | readonly Transport[],
    options: ProtocolClientOptions & ValuesFor<Api>,
  ): ClientStub<Api>;
  readonly prototype: ClientStub;
}

/** The `Client` class of one platform. */
export function clientClass(platform: Platform): ClientConstructor {
  return class Client<Api> extends ClientStub<Api> implements Evaluator {
    constructor(transport: Transport | readonly Transport[], options: ProtocolClientOptions = {}) {
      // A subclass has options of its own, and checks them itself.
      if (new.target === Client) checkClientOptions('new Client()', options, CLIENT_OPTIONS);
      const { evaluator, accessLog, json, limits, onError } = options;
      // Loaded only for a client that has an evaluator, which keeps the server's half out of most browser bundles.
      const loadAnswer =
        evaluator &&
        (async () => (await import('./answering.ts')).answering(this, evaluator, { accessLog, json, limits, onError }));
      super((report) => new ClientChannel([transport].flat(), options, report, loadAnswer, platform), options);
    }

    /** A client of either platform is a `Client` of the other too. */
    static override [Symbol.hasInstance](value: unknown): boolean {
      // biome-ignore lint/complexity/noThisInStatic: a subclass must not claim every client
      const { prototype } = this === Client ? ClientStub : this;
      return Object.prototype.isPrototypeOf.call(prototype, Object(value));
    }
  };
}
