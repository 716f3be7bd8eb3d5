import type { UntypedApi, ValuesFor } from '../call/api-types.ts';
import { ClientStub } from '../call/client-stub.ts';
import type { CallContext, Evaluator } from '../call/evaluator.ts';
import { ClientChannel } from '../client/channel.ts';
import { CLIENT_OPTIONS, type ProtocolClientOptions } from '../client/options.ts';
import { checkClientOptions } from '../runtime/option-typos.ts';
import type { Transport } from '../seam/transport.ts';

/**
 * Calls a service over any transport, or over several at once. Each call settles exactly once.
 * A client is itself an `Evaluator`, so serving one makes a gateway.
 */
// One type with `context.peer`, which is declared in a layer that cannot know this one.
export type Client<Api = UntypedApi> = ClientStub<Api>;

interface ClientConstructor {
  /** With several transports, calls go to the least busy, and round any that is down. Nothing is opened until needed. */
  new <Api = UntypedApi>(
    transport: Transport | readonly Transport[],
    options?: Omit<ProtocolClientOptions, 'values'>,
  ): Client<Api>;
  new <Api = UntypedApi>(
    transport: Transport | readonly Transport[],
    options: ProtocolClientOptions & ValuesFor<Api>,
  ): Client<Api>;
  readonly prototype: Client;
}

/** Makes a client for a transport of your own. `connect` makes one from a URL. */
export const Client: ClientConstructor = class Client<Api> extends ClientStub<Api> implements Evaluator {
  constructor(transport: Transport | readonly Transport[], options: ProtocolClientOptions = {}) {
    // A subclass has options of its own, and checks them itself.
    if (new.target === Client) checkClientOptions('new Client()', options, CLIENT_OPTIONS);
    const { evaluator, accessLog, json, limits, onError } = options;
    // Loaded only for a client that has an evaluator, which keeps the server's half out of most browser bundles.
    const loadAnswer =
      evaluator &&
      (async () => (await import('./answering.ts')).answering(this, evaluator, { accessLog, json, limits, onError }));
    super((report) => new ClientChannel([transport].flat(), options, report, loadAnswer), options);
  }
};

/** The context of a handler that calls back: `(params, { peer }: PeerContext<typeof clientApi>) => …`. */
export interface PeerContext<Api> extends Omit<CallContext, 'peer'> {
  readonly peer: Client<Api>;
}
