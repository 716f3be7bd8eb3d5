export { AmqpClient, type AmqpClientOptions } from './amqp-client.ts';
export { AmqpServer, type AmqpServerOptions } from './amqp-server.ts';
export { amqpTransport } from './amqp-transport.ts';
export type { AmqpTransportOptions } from './queue-address.ts';
