import {
  type ApiWith,
  CLIENT_OPTIONS,
  Client,
  type ClientOptions,
  checkClientOptions,
  checkOptions,
  type Evaluator,
  type Link,
  LinkServer,
  nextTurn,
  type Receiver,
  SERVER_OPTIONS,
  type ServerOptions,
  type Transport,
} from '@trunkline/core';

/** What a `MemoryClient` takes. */
export interface MemoryClientOptions extends ClientOptions {
  /** Options for the server's side, such as its middleware. */
  server?: ServerOptions | undefined;
}

class MemoryServer extends LinkServer {
  readonly url = 'memory:';

  /** Joins a client's receiver to a new session, and returns the client's end. */
  join(client: Receiver): Link {
    const { maxMessageBytes } = this.dispatcher.limits;
    const linkTo = (far: () => Receiver): Link => ({
      send(text) {
        const tooLarge = Buffer.byteLength(text) > maxMessageBytes;
        nextTurn().then(() => (tooLarge ? far().ended(true) : far().receive(text)));
        return true;
      },
      pause() {},
      close() {
        nextTurn().then(() => {
          client.closed();
          server.closed();
        });
      },
    });
    const server = this.accept(
      linkTo(() => client),
      { transport: 'memory', remote: undefined },
    );
    return linkTo(() => server);
  }

  protected stopAccepting(): void {}

  protected release(): void {}
}

/** A client for an evaluator in this process. Every message is serialised, as on a real transport. It needs no `close`. */
export class MemoryClient<
  Api extends Evaluator,
  Options extends MemoryClientOptions = MemoryClientOptions,
> extends Client<ApiWith<Api, Options>> {
  constructor(evaluator: Api, options?: Options & MemoryClientOptions);
  constructor(evaluator: Api, options: MemoryClientOptions = {}) {
    checkClientOptions('new MemoryClient()', options, { ...CLIENT_OPTIONS, server: 'strict' });
    checkOptions("A MemoryClient's server", options.server ?? {}, SERVER_OPTIONS);
    const server = new MemoryServer(evaluator, { json: options.json, limits: options.limits, ...options.server });
    const transport: Transport = { name: 'memory', address: server.url, open: (receiver) => server.join(receiver) };
    super(transport, options);
  }
}
