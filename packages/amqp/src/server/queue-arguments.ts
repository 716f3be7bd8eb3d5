import { messageOf } from '@trunkline/core';
import type { Options } from 'amqplib';
import type { Lease } from '../broker/lease.ts';

/** What a queue was declared with, by names such as `x-queue-type`. What a policy adds cannot be seen over AMQP. */
export type QueueArguments = Readonly<Record<string, unknown>>;

/** RabbitMQ knows fewer than this many arguments. */
const MOST_TRIES = 24;
const DIFFERENCE = /inequivalent arg '([\w-]+)'.* but current is (?:the value )?'(.*?)'(?: of type '(\w+)')?"?$/s;

export function argumentsIn(options: Options.AssertQueue): QueueArguments {
  const given: Record<string, unknown> = { ...options.arguments };
  if (options.deadLetterExchange !== undefined) given['x-dead-letter-exchange'] = options.deadLetterExchange;
  if (options.deadLetterRoutingKey !== undefined) given['x-dead-letter-routing-key'] = options.deadLetterRoutingKey;
  return given;
}

/**
 * Learns the arguments of a queue that exists. AMQP cannot ask for them, but the broker refuses a declaration that
 * differs by naming one difference. It changes nothing, and resolves with as much as it could learn.
 */
export async function learnArguments(lease: Lease, queue: string): Promise<QueueArguments> {
  const learnt: Record<string, unknown> = {};
  const options = { durable: true, autoDelete: false, arguments: learnt };
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const declaring = lease.aside(async (channel) => {
      await channel.checkQueue(queue);
      await channel.assertQueue(queue, options);
    });
    const [, name, value, type] = DIFFERENCE.exec(await declaring.then(() => '', messageOf)) ?? [];
    if (name === undefined || value === undefined || name in learnt) break;
    if (name === 'durable') options.durable = value === 'true';
    else if (name === 'auto_delete') options.autoDelete = value === 'true';
    else learnt[name] = type === 'bool' ? value === 'true' : type && type !== 'longstr' ? Number(value) : value;
  }
  return learnt;
}
