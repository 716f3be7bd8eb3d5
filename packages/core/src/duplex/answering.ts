import type { Client } from '../call/client-stub.ts';
import type { Evaluator } from '../call/evaluator.ts';
import type { LinkChannel } from '../client/link-connection.ts';
import type { Link } from '../seam/transport.ts';
import { Dispatcher } from '../server/dispatcher.ts';
import { LinkSession } from '../server/link-session.ts';
import type { ServerOptions } from '../server/options.ts';

/** Sets one of a client's two-way links up to answer the server's calls. */
export type Answer = (channel: LinkChannel, link: Link) => void;

/** Loaded only for a client that has an evaluator, which keeps the server's half out of most browser bundles. */
export function answering(client: Client, evaluator: Evaluator, options: ServerOptions): Answer {
  const dispatcher = new Dispatcher(evaluator, options);
  return (channel, link) => {
    // The channel routes replies and the link's events itself, so the session has none to pass back.
    channel.session = new LinkSession(dispatcher, link, channel.origin, {
      client,
      get waiting() {
        return channel.busy;
      },
      accept: () => true,
      drained() {},
      closed() {},
    });
  };
}
