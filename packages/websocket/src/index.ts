export { WebSocketClient, type WebSocketClientOptions } from './websocket-client.ts';
export { WebSocketServer, type WebSocketServerOptions } from './websocket-server.ts';
export { type WebSocketTransportOptions, webSocketTransport } from './websocket-transport.ts';
