import { type ClientOptions, parseUrl, type ServerOptions } from '@trunkline/core';
import { OWN_SCHEMES } from './schemes.ts';
import type { TransportFactory } from './transport-factory.ts';

const factories = new Map<string, TransportFactory>();

for (const [scheme, factory] of Object.entries(OWN_SCHEMES)) factories.set(protocolOf(scheme), factory);

// tsx and Jest give `require` and `import` a copy of this module each, and a scheme must work in both.
const SHARED = Symbol.for('trunkline.transports');
const realm: typeof globalThis & { [SHARED]?: Map<string, TransportFactory> } = globalThis;

function protocolOf(scheme: string): string {
  return `${String(scheme).toLowerCase().replace(/:$/, '')}:`;
}

/** Lets `serve` and `connect` take URLs with this scheme, such as `'mqtt'`. A scheme can be registered once. */
export function registerTransport<Serve extends ServerOptions, Connect extends ClientOptions>(
  scheme: string,
  factory: TransportFactory<Serve, Connect>,
): void {
  const protocol = protocolOf(scheme);
  if (!/^[a-z][a-z\d+.-]*:$/.test(protocol))
    throw new TypeError(`${JSON.stringify(scheme)} is not a URL scheme. Give one such as "mqtt"`);
  if (typeof factory?.serve !== 'function' && typeof factory?.connect !== 'function')
    throw new TypeError(`The transport for ${protocol} needs a serve function, a connect function or both`);
  if (factories.has(protocol)) throw new TypeError(`A transport for ${protocol} is registered already`);
  factories.set(protocol, factory);
  realm[SHARED] = new Map(realm[SHARED]).set(protocol, factory);
}

/** Parses a URL, and finds its scheme's factory. */
export function resolveUrl(address: string | URL): { url: URL; factory: TransportFactory } {
  const known = new Map([...(realm[SHARED] ?? []), ...factories]);
  const url = parseUrl(address, [...known.keys()]);
  return { url, factory: known.get(url.protocol) ?? {} };
}
