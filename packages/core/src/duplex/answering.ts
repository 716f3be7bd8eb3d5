import type { ClientStub } from '../call/client-stub.ts';
import type { Evaluator } from '../call/evaluator.ts';
import type { Answer } from '../client/subchannel.ts';
import { LinkSession } from '../server/link-session.ts';
import type { ServerOptions } from '../server/options.ts';
import { Pipeline } from '../server/pipeline.ts';

/** Lets a client's two-way links answer the server's calls. */
export function answering<Api>(client: ClientStub<Api>, evaluator: Evaluator, options: ServerOptions): Answer {
  const pipeline = new Pipeline(evaluator, options);
  // The connection routes replies and the link's events itself, so the session has none to pass back.
  return (connection, link) =>
    new LinkSession(pipeline, link, connection.origin, {
      // To a handler the other side has no known methods.
      client: client as ClientStub,
      get unanswered() {
        return connection.busy;
      },
      accept: () => true,
      drained() {},
      closed() {},
    });
}
