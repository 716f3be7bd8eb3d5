import {
  type AsDeclared,
  CLIENT_OPTIONS,
  Client,
  checkClientOptions,
  hidePassword,
  type OwnFormat,
  type ProtocolClientOptions,
  pickOptions,
  type Rich,
  type Transport,
  type UntypedApi,
} from '@trunkline/core';
import { resolveUrl } from './registry.ts';
import { type ConnectOptions, http } from './schemes.ts';

type Urls = string | URL | readonly (string | URL)[];

/**
 * A client for a server's URL. It returns at once, and loads its transport and connects on first use.
 * Given several URLs, it spreads calls over them and steers round any that is down.
 */
export function connect<Api = UntypedApi>(url: Urls, options: ConnectOptions & { values: 'rich' }): Client<Rich<Api>>;
// It is also a plain client of the API, so that it can be passed where one is wanted.
export function connect<Api = UntypedApi>(
  url: Urls,
  options: ConnectOptions & OwnFormat,
): Client<AsDeclared<Api>> & Client<Api>;
export function connect<Api = UntypedApi>(url: Urls, options?: ConnectOptions): Client<Api>;
export function connect(url: Urls, options: ConnectOptions = {}): Client {
  const addresses = [url].flat();
  const lists = addresses.map((each) => resolveUrl(each).factory.connectOptions);
  // A transport that does not list its options may read any.
  if (lists.every((list) => list !== undefined)) {
    const own = Object.fromEntries(lists.flat().map((name) => [name, true]));
    checkClientOptions<object>('connect()', options, { ...own, ...CLIENT_OPTIONS });
  }
  const transports = addresses.map((each) => transportFor(each, options));
  return new Client(transports, pickOptions<ProtocolClientOptions>(options, CLIENT_OPTIONS));
}

function transportFor(address: string | URL, options: ConnectOptions): Transport {
  const { url, factory } = resolveUrl(address);
  if (options.protocol && factory !== http) throw new TypeError('The protocol option works only over HTTP');
  if (!factory.connect) throw new TypeError(`Cannot connect to ${hidePassword(url.href)}: its transport only serves`);
  return factory.connect(url, options);
}
