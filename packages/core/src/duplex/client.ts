import type { UntypedApi } from '../call/api-types.ts';
import type { ClientStub } from '../call/client-stub.ts';
import type { CallContext } from '../call/evaluator.ts';
import { forwarder } from '../client/forwarding.ts';
import { LinkConnection } from '../client/link-connection.ts';
import { sendWithUpload } from '../client/upload-stage.ts';
import { FastJson } from '../wire/fast-json.ts';
import { RichValues } from '../wire/rich-values.ts';
import { type ClientConstructor, clientClass } from './client-class.ts';

/**
 * Calls a service over any transport, or over several at once. Each call settles exactly once.
 * A client is itself an `Evaluator`, so serving one makes a gateway.
 */
// One type with `context.peer`, which is declared in a layer that cannot know this one.
export type Client<Api = UntypedApi> = ClientStub<Api>;

/** Makes a client for a transport of your own. `connect` makes one from a URL. */
export const Client: ClientConstructor = clientClass({
  modules: { links: { LinkConnection }, rich: { RichValues }, uploads: { sendWithUpload }, forwarding: { forwarder } },
  createJson: () => new FastJson(),
});

/** The context of a handler that calls back: `(params, { peer }: PeerContext<typeof clientApi>) => …`. */
export interface PeerContext<Api> extends Omit<CallContext, 'peer'> {
  readonly peer: Client<Api>;
}
