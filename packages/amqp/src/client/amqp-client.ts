import {
  CLIENT_OPTIONS,
  Client,
  type ClientOptions,
  checkClientOptions,
  type UntypedApi,
  type ValuesFor,
} from '@trunkline/core';
import { AMQP_OPTIONS, type AmqpTransportOptions } from '../broker/address.ts';
import { amqpTransport } from './amqp-transport.ts';

/** What an `AmqpClient` takes. */
export interface AmqpClientOptions extends ClientOptions, AmqpTransportOptions {}

/** A client for the servers of a RabbitMQ queue or exchange. It connects on first use, and again whenever the connection breaks. */
export class AmqpClient<Api = UntypedApi> extends Client<Api> {
  constructor(options: Omit<AmqpClientOptions, 'values'>);
  constructor(options: AmqpClientOptions & ValuesFor<Api>);
  constructor(options: AmqpClientOptions) {
    checkClientOptions('new AmqpClient()', options, { ...CLIENT_OPTIONS, ...AMQP_OPTIONS, url: true, queue: true });
    super(amqpTransport(options), options);
  }
}
