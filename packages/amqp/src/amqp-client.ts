import { Client, type ClientOptions, type UntypedApi } from '@trunkline/core';
import { amqpTransport } from './amqp-transport.ts';
import type { AmqpTransportOptions } from './queue-address.ts';

/** What an `AmqpClient` takes. */
export interface AmqpClientOptions extends ClientOptions, AmqpTransportOptions {}

/** A client for the servers of one RabbitMQ queue. It connects on first use, and again whenever the connection breaks. */
export class AmqpClient<Api = UntypedApi> extends Client<Api> {
  constructor(options: AmqpClientOptions) {
    super(amqpTransport(options), options);
  }
}
