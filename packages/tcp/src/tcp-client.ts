import {
  CLIENT_OPTIONS,
  Client,
  type ClientOptions,
  checkClientOptions,
  type UntypedApi,
  type ValuesFor,
} from '@trunkline/core';
import { TCP_OPTIONS, type TcpTransportOptions, tcpTransport } from './tcp-transport.ts';

/** What a `TcpClient` takes. */
export interface TcpClientOptions extends ClientOptions, TcpTransportOptions {}

/** A client over one lasting connection, which it opens on first use and again after it breaks. */
export class TcpClient<Api = UntypedApi> extends Client<Api> {
  /** `address` is `tcp://host:port`, `tls://host:port`, `unix:///path` or a bare `host:port`. */
  constructor(address: string | URL, options?: Omit<TcpClientOptions, 'values'>);
  constructor(address: string | URL, options: TcpClientOptions & ValuesFor<Api>);
  constructor(address: string | URL, options: TcpClientOptions = {}) {
    checkClientOptions('new TcpClient()', options, { ...CLIENT_OPTIONS, ...TCP_OPTIONS });
    super(tcpTransport(address, options), options);
  }
}
