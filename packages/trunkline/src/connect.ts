import { Client, hidePassword, type Transport, type UntypedApi } from '@trunkline/core';
import { resolveUrl } from './registry.ts';
import { type ConnectOptions, http } from './schemes.ts';

/**
 * A client for a server's URL. It returns at once, and loads its transport and connects on first use.
 * Given several URLs, it spreads calls over them and steers round any that is down.
 */
export function connect<Api = UntypedApi>(
  url: string | URL | readonly (string | URL)[],
  options: ConnectOptions = {},
): Client<Api> {
  return new Client<Api>(
    [url].flat().map((each) => transportFor(each, options)),
    options,
  );
}

function transportFor(address: string | URL, options: ConnectOptions): Transport {
  const { url, factory } = resolveUrl(address);
  if (options.protocol && factory !== http) throw new TypeError('The protocol option works only over HTTP');
  if (!factory.connect) throw new TypeError(`Cannot connect to ${hidePassword(url.href)}: its transport only serves`);
  return factory.connect(url, options);
}
