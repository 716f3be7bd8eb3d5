import { Client, type ClientOptions, type UntypedApi } from '@trunkline/core';
import { type WebSocketTransportOptions, webSocketTransport } from './websocket-transport.ts';

/** What a `WebSocketClient` takes. */
export interface WebSocketClientOptions extends ClientOptions, WebSocketTransportOptions {}

/** A client over one WebSocket, which it opens on first use and again after it breaks. */
export class WebSocketClient<Api = UntypedApi> extends Client<Api> {
  constructor(url: string | URL, options: WebSocketClientOptions = {}) {
    super(webSocketTransport(url, options), options);
  }
}
