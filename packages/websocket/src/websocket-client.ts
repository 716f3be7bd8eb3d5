import {
  CLIENT_OPTIONS,
  Client,
  type ClientOptions,
  checkClientOptions,
  type UntypedApi,
  type ValuesFor,
} from '@trunkline/core';
import { WEBSOCKET_OPTIONS, type WebSocketTransportOptions, webSocketTransport } from './websocket-transport.ts';

/** What a `WebSocketClient` takes. */
export interface WebSocketClientOptions extends ClientOptions, WebSocketTransportOptions {}

/** A client over one WebSocket, which it opens on first use and again after it breaks. */
export class WebSocketClient<Api = UntypedApi> extends Client<Api> {
  constructor(url: string | URL, options?: Omit<WebSocketClientOptions, 'values'>);
  constructor(url: string | URL, options: WebSocketClientOptions & ValuesFor<Api>);
  constructor(url: string | URL, options: WebSocketClientOptions = {}) {
    checkClientOptions('new WebSocketClient()', options, { ...CLIENT_OPTIONS, ...WEBSOCKET_OPTIONS });
    super(webSocketTransport(url, options), options);
  }
}
