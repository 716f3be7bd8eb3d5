// Each of these uses what exists as it is, whatever it was declared with, and so needs no permission to configure it.
import type { Channel, Options } from 'amqplib';
import { isReply, Reply } from './faults.ts';
import type { Lease } from './lease.ts';

export function queueExists(lease: Lease, queue: string): Promise<boolean> {
  return exists(lease, (channel) => channel.checkQueue(queue));
}

export async function ensureQueue(lease: Lease, queue: string, options: Options.AssertQueue): Promise<void> {
  if (!(await queueExists(lease, queue))) await lease.aside((channel) => channel.assertQueue(queue, options));
}

export async function ensureExchange(lease: Lease, exchange: string): Promise<void> {
  if (await exists(lease, (channel) => channel.checkExchange(exchange))) return;
  await lease.aside((channel) => channel.assertExchange(exchange, 'topic', { durable: true }));
}

function exists(lease: Lease, check: (channel: Channel) => Promise<unknown>): Promise<boolean> {
  return lease.aside(check).then(
    () => true,
    (cause) => (isReply(cause, Reply.NotFound) ? false : Promise.reject(cause)),
  );
}
