import { type Channel, type Client, ClientStub, type Report } from '@trunkline/core';
import { type Errand, errandMeta, failingThrough, unpackFailure } from './peer-relay.ts';

const peers = new Map<number, Client>();

/** In a worker: a caller's `context.peer`, which is one object for as long as that caller is connected. */
export function remotePeer(parent: Client, ticket: number, address: string | undefined): Client {
  const peer = peers.get(ticket) ?? new ClientStub((report) => channelTo(parent, ticket, address, report));
  peers.set(ticket, peer);
  return peer;
}

function channelTo(parent: Client, ticket: number, address: string | undefined, report: Report): Channel {
  const send = (action: Errand['action']): Promise<unknown> =>
    parent.call(action, undefined, { meta: errandMeta({ ticket, action }), timeout: 0 });
  const left = (): void => {
    peers.delete(ticket);
    report('disconnected', { address });
  };
  send('watch').then(left, left);
  let lastId = 0;
  return {
    async invoke(method, params, options, { notification, window } = {}) {
      // A notification is a call as far as the listening process, which says whether the caller's connection took it.
      const meta = errandMeta({ ticket, action: notification ? 'notify' : 'call' }, options?.meta);
      if (window) return failingThrough(parent.stream(method, params, { ...options, meta, window }), unpackFailure);
      return parent.call(method, params, { ...options, meta }).catch(unpackFailure);
    },
    forward(method, params, context) {
      const meta = errandMeta({ ticket, action: context.id === undefined ? 'notify' : 'call' }, context.meta);
      const passed = { ...context, id: context.id ?? 0, meta, signal: context.signal };
      return parent.evaluate(method, params, passed).catch(unpackFailure);
    },
    nextId: () => ++lastId,
    connect: () => parent.connect(),
    close: async () => void (await send('close')),
  };
}
