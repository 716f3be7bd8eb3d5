import { type Channel, type Client, ClientStub, type Report } from '@trunkline/core';
import { type Errand, errandMeta, failingThrough, unpackFailure } from './peer-relay.ts';

/** As for any gateway. */
const RELAY_WINDOW = 32;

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
  const channel = ClientStub.channelOf(parent);
  return {
    invoke(method, params, options, kind = {}) {
      const { notification = false, window = 0, members } = kind;
      const subscription = kind.subscription && { cursor: kind.subscription.cursor };
      const meta = errandMeta(
        { ticket, action: 'call', kind: { notification, window, subscription, members } },
        options?.meta,
      );
      // A notification is a call as far as the listening process, which says whether the caller's connection took it.
      return failingThrough(
        channel.invoke(method, params, { ...options, meta }, { ...kind, notification: false }),
        unpackFailure,
      );
    },
    forward(method, params, context) {
      const { id, streaming, signal, upload } = context;
      const kind = { notification: id === undefined, window: streaming ? RELAY_WINDOW : 0 };
      const meta = errandMeta({ ticket, action: 'call', kind }, context.meta);
      const passed = { ...context, id: id ?? 0, meta, signal, ...(upload && { upload }) };
      return failingThrough(channel.forward(method, params, passed), unpackFailure);
    },
    nextId: () => channel.nextId(),
    connect: () => parent.connect(),
    close: async () => void (await send('close')),
  };
}
