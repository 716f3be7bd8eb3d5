import type { Message } from 'amqplib';
import { EMPTY, MessageType } from '../message-format.ts';
import { isReply, Reply } from './faults.ts';
import type { Lease } from './lease.ts';
import type { Session } from './session.ts';

const PROBE_INTERVAL = 1000;

/**
 * Makes a queue that only this channel reads and that ends with it, and returns its name. If it is `optional`, a user
 * who may not make one gets nothing.
 */
export async function openInbox(
  lease: Lease,
  optional: boolean,
  onMessage: (message: Message) => void,
): Promise<string | undefined> {
  const declaring = lease.aside(async (channel) => {
    const { queue } = await channel.assertQueue('', { exclusive: true, durable: false, autoDelete: true });
    return queue;
  });
  const queue = await declaring.catch((cause) => {
    if (!optional || !isReply(cause, Reply.AccessRefused)) throw cause;
  });
  if (queue) await readInbox(lease, queue, onMessage);
  return queue ?? undefined;
}

export async function readInbox(lease: Lease, queue: string, onMessage: (message: Message) => void): Promise<void> {
  const take = (message: Message | null): void => {
    if (message) onMessage(message);
    else lease.destroy(new Error(`the broker cancelled the consumer of ${queue}`));
  };
  await lease.channel.consume(queue, take, { noAck: true });
}

/** Probes `queues()` once a second, and reports any that has vanished: so has the process that read it. */
export function watchInboxes(
  session: Session,
  lease: Lease,
  queues: () => string[],
  onVanished: (queue: string) => void,
): void {
  const probe = { type: MessageType.Probe, mandatory: true };
  const probing = setInterval(() => {
    for (const queue of new Set(queues())) lease.tell(queue, EMPTY, probe);
  }, PROBE_INTERVAL).unref();
  session.ended.then(() => clearInterval(probing));
  lease.channel.on('return', ({ fields, properties }) => {
    if (properties.type === MessageType.Probe) onVanished(fields.routingKey);
  });
}
