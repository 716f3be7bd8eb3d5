import { Client, type ClientOptions, type UntypedApi } from '@trunkline/core';
import { type HttpTransportOptions, httpTransport } from './http-transport.ts';

/** What an `HttpClient` takes. */
export interface HttpClientOptions extends ClientOptions, HttpTransportOptions {}

/** A client over HTTP or HTTPS. Its idle connections do not keep the process alive, so it needs no `close`. */
export class HttpClient<Api = UntypedApi> extends Client<Api> {
  constructor(url: string | URL, options: HttpClientOptions = {}) {
    super(httpTransport(url, options), options);
  }
}
