import type { Delivery, Exchange } from '@trunkline/core';
import type { Options } from 'amqplib';
import { checkMeta, Header, MessageType } from '../message-format.ts';

/** The longest `expiration` that every RabbitMQ takes. */
const MAX_EXPIRATION = 2 ** 32 - 1;

/** Throws if AMQP cannot carry what the caller asked for. The broker would close the channel over it. */
export function checkRequest({ meta, delivery }: Exchange): void {
  if (meta) checkMeta(meta);
  if (!delivery) return;
  checkWholeNumber(delivery, 'priority', 255);
  checkWholeNumber(delivery, 'ttl', MAX_EXPIRATION);
  if (delivery.messageId !== undefined) checkShortText('messageId', delivery.messageId);
}

export function checkShortText(what: string, text: unknown): void {
  if (typeof text === 'string' && Buffer.byteLength(text) <= 255) return;
  throw new TypeError(`${what} must be a string of at most 255 bytes`);
}

/** A request's properties, at the moment that it is published. */
export function propertiesOf(exchange: Exchange, correlationId: string, replyTo: string | undefined): Options.Publish {
  const { kind, delivery } = exchange;
  const properties: Options.Publish = { correlationId, mandatory: true, headers: exchange.meta };
  if (exchange.resent) properties.headers = { ...properties.headers, [Header.Resent]: true };
  if (delivery)
    Object.assign(properties, { priority: delivery.priority, messageId: delivery.messageId, expiration: delivery.ttl });
  if (kind === 'notification') {
    properties.persistent = true;
    return properties;
  }
  const timeLeft = Math.max(0, Math.floor(exchange.timeLeft));
  if (timeLeft <= MAX_EXPIRATION) {
    properties.headers = { ...properties.headers, [Header.Deadline]: Date.now() + timeLeft };
    if (delivery?.ttl !== undefined && delivery.ttl < timeLeft) properties.headers[Header.TimeLeft] = timeLeft;
    else properties.expiration = timeLeft;
  }
  if (kind === 'stream') properties.type = MessageType.Stream;
  properties.replyTo = replyTo;
  return properties;
}

function checkWholeNumber(delivery: Delivery, name: 'priority' | 'ttl', most: number): void {
  const value = delivery[name];
  if (value === undefined || (Number.isInteger(value) && value >= 0 && value <= most)) return;
  throw new TypeError(`${name} must be a whole number from 0 to ${most}, but is ${String(value)}`);
}
