import type { AmqpTransportOptions } from '@trunkline/amqp';
import { Client, type ClientOptions, hidePassword, type Transport, type UntypedApi } from '@trunkline/core';
import type { HttpTransportOptions } from '@trunkline/http';
import type { TcpTransportOptions } from '@trunkline/tcp';
import type { WebSocketTransportOptions } from '@trunkline/websocket';
import { resolveUrl } from './schemes.ts';

/** A client's options, and those of the transport that its URL names. */
export type ConnectOptions = ClientOptions &
  HttpTransportOptions &
  TcpTransportOptions &
  WebSocketTransportOptions &
  Omit<AmqpTransportOptions, 'url'>;

/**
 * A client for a server's URL. It returns at once, and loads its transport and connects on first use.
 * Given several URLs, it spreads calls over them and steers round any that is down.
 */
export function connect<Api = UntypedApi>(
  url: string | URL | readonly (string | URL)[],
  options: ConnectOptions = {},
): Client<Api> {
  return new Client<Api>(
    [url].flat().map((each) => lazyTransport(each, options)),
    options,
  );
}

function lazyTransport(address: string | URL, options: ConnectOptions): Transport {
  const { url, transport: name } = resolveUrl(address);
  if (options.protocol && name !== 'http') throw new TypeError('The protocol option works only over HTTP');
  const load = async (): Promise<Transport> => {
    switch (name) {
      case 'http':
        return (await import('@trunkline/http')).httpTransport(url, options);
      case 'tcp':
        return (await import('@trunkline/tcp')).tcpTransport(url, options);
      case 'websocket':
        return (await import('@trunkline/websocket')).webSocketTransport(url, options);
      case 'amqp':
        return (await import('@trunkline/amqp')).amqpTransport({ ...options, url });
    }
  };
  let loaded: Promise<Transport> | undefined;
  return {
    name,
    address: hidePassword(url.href),
    carriesMeta: name === 'http' || name === 'amqp',
    persistent: name === 'amqp',
    async open(receiver, settings) {
      loaded ??= load();
      return (await loaded).open(receiver, settings);
    },
  };
}
