export type { AmqpCredentials, AmqpTransportOptions } from './broker/address.ts';
export { AmqpClient, type AmqpClientOptions } from './client/amqp-client.ts';
export { amqpTransport } from './client/amqp-transport.ts';
export { type DeadLetter, type DeadLetterOptions, readDeadLetters, replayDeadLetters } from './dead-letters.ts';
export { AmqpServer, type AmqpServerOptions } from './server/amqp-server.ts';
export type { AmqpRetryOptions } from './server/retry-schedule.ts';
