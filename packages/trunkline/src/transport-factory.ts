import type { ClientOptions, Evaluator, Server, ServerOptions, Transport } from '@trunkline/core';

/** What `serve` and `connect` do with the URLs of one scheme. Each gets the user's options whole. */
export interface TransportFactory<Serve = ServerOptions, Connect = ClientOptions> {
  /** Resolves once the server is listening. */
  serve?(evaluator: Evaluator, url: URL, options: Serve): Server | Promise<Server>;
  /** Must open nothing: the client opens the transport when it needs it. */
  connect?(url: URL, options: Connect): Transport;
  /** The options that `serve` reads, beside every server's. If they are listed, any other is reported to the user. */
  readonly serveOptions?: readonly string[] | undefined;
  /** The same for `connect`. */
  readonly connectOptions?: readonly string[] | undefined;
}

/** The options of transports that other packages register. Add yours by declaration merging on the `trunkline` module. */
// biome-ignore lint/suspicious/noEmptyInterface: other packages fill it
export interface TransportOptions {}
