import { type ClientConstructor, type ClientStub, clientClass, type UntypedApi } from '@trunkline/core';

/** Calls a service over any transport, or over several at once. Each call settles exactly once. */
export type Client<Api = UntypedApi> = ClientStub<Api>;

/** Makes a client for a transport of your own. It loads what only some calls need when one first does. */
export const Client: ClientConstructor = clientClass({ modules: {}, createJson: () => JSON });
