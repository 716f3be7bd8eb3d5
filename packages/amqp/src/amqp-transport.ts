import { hidePassword, type Transport } from '@trunkline/core';
import { AmqpLink } from './amqp-link.ts';
import { BrokerConnection } from './broker-connection.ts';
import { type AmqpTransportOptions, queueAddress } from './queue-address.ts';

/** Reaches the servers of one RabbitMQ queue. */
export function amqpTransport(options: AmqpTransportOptions): Transport {
  const address = queueAddress(options);
  return {
    name: 'amqp',
    address: hidePassword(address.urls[0].href),
    carriesMeta: true,
    persistent: true,
    open: (receiver, { signal, limits }) =>
      BrokerConnection.open(address, signal, (connection) =>
        new AmqpLink(connection, address.queue, limits).start((cause) => receiver.closed(cause)),
      ),
  };
}
