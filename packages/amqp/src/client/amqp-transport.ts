import { hidePassword, type Transport } from '@trunkline/core';
import { type AmqpTransportOptions, addressOf, urlOf } from '../broker/address.ts';
import { type BlockReport, Session } from '../broker/session.ts';
import { AmqpLink } from './amqp-link.ts';

/** Reaches the servers of one RabbitMQ queue, or all that listen to an exchange. */
export function amqpTransport(options: AmqpTransportOptions): Transport {
  const address = addressOf(options);
  return {
    name: 'amqp',
    address: hidePassword(urlOf(address).href),
    carriesMeta: true,
    persistent: true,
    open(receiver, { signal, limits, report: emit }) {
      let link: AmqpLink | undefined;
      const report: BlockReport = (name, cause) => {
        link?.resume();
        emit?.(name, cause);
      };
      return Session.start(address.broker, { signal, report }, async (session) => {
        link = new AmqpLink(session, await session.channel('publishing'), address, limits);
        return link.start((cause) => receiver.closed(cause));
      });
    },
  };
}
