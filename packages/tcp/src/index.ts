export type { Framing } from '@trunkline/lines';
export type { ListenOptions } from '@trunkline/sockets';
export { TcpClient, type TcpClientOptions } from './tcp-client.ts';
export { TcpServer, type TcpServerOptions } from './tcp-server.ts';
export { type TcpTransportOptions, tcpTransport } from './tcp-transport.ts';
