import {
  CLIENT_OPTIONS,
  Client,
  type ClientOptions,
  checkClientOptions,
  type UntypedApi,
  type ValuesFor,
} from '@trunkline/core';
import { HTTP_OPTIONS, type HttpTransportOptions, httpTransport } from './http-transport.ts';

/** What an `HttpClient` takes. */
export interface HttpClientOptions extends ClientOptions, HttpTransportOptions {}

/** A client over HTTP or HTTPS. Its idle connections do not keep the process alive, so it needs no `close`. */
export class HttpClient<Api = UntypedApi> extends Client<Api> {
  constructor(url: string | URL, options?: Omit<HttpClientOptions, 'values'>);
  constructor(url: string | URL, options: HttpClientOptions & ValuesFor<Api>);
  constructor(url: string | URL, options: HttpClientOptions = {}) {
    checkClientOptions(`new ${new.target.name}()`, options, { ...CLIENT_OPTIONS, ...HTTP_OPTIONS });
    super(httpTransport(url, options), options);
  }
}
