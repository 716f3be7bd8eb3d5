import { parseUrl } from '@trunkline/core';

const TRANSPORTS = {
  'http:': 'http',
  'https:': 'http',
  'tcp:': 'tcp',
  'tls:': 'tcp',
  'unix:': 'tcp',
  'ws:': 'websocket',
  'wss:': 'websocket',
  'amqp:': 'amqp',
  'amqps:': 'amqp',
} as const;

type Scheme = keyof typeof TRANSPORTS;

/** Parses a URL, and names the transport that its scheme stands for. */
export function resolveUrl(address: string | URL): { url: URL; transport: (typeof TRANSPORTS)[Scheme] } {
  const url = parseUrl(address, Object.keys(TRANSPORTS));
  return { url, transport: TRANSPORTS[url.protocol as Scheme] };
}
