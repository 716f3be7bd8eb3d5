export type { ListenOptions } from '@trunkline/sockets';
export { type FetchHandlerOptions, fetchHandler } from './fetch-handler.ts';
export { HttpClient, type HttpClientOptions } from './http-client.ts';
export { type HttpListenOptions, HttpServer, type HttpServerOptions } from './http-server.ts';
export { type HttpTransportOptions, httpTransport } from './http-transport.ts';
export type { DocsOptions, Endpoint } from './site.ts';
export type { CookieStore } from './undici-request.ts';
