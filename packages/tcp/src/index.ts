export type { Framing, ListenOptions } from '@trunkline/lines';
export { TcpClient, type TcpClientOptions } from './tcp-client.ts';
export { TcpServer, type TcpServerOptions } from './tcp-server.ts';
export { type TcpTransportOptions, tcpTransport } from './tcp-transport.ts';
