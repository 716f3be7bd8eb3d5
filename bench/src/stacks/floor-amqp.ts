import { type Channel, connect } from 'amqplib';
import { answer, bareClient, coalescing } from '../bare-rpc.ts';
import { PREFETCH, type Stack } from '../stack.ts';

async function open(broker: string): Promise<Channel> {
  return (await connect(broker, { noDelay: true })).createChannel();
}

export default {
  async serve({ broker, queue }) {
    const channel = await open(broker);
    await channel.assertQueue(queue, { durable: true });
    await channel.prefetch(PREFETCH);
    await channel.consume(queue, (message) => {
      if (!message) return;
      const request = JSON.parse(message.content.toString());
      const reply = Array.isArray(request) ? `[${request.map(answer).join(',')}]` : answer(request);
      channel.sendToQueue(message.properties.replyTo, Buffer.from(reply));
      channel.ack(message);
    });
    return queue;
  },
  async connect(queue, { broker, variant }) {
    const channel = await open(broker);
    const { queue: replyTo } = await channel.assertQueue('', { exclusive: true, durable: false });
    const publish = (text: string): boolean => channel.sendToQueue(queue, Buffer.from(text), { replyTo });
    const { call, settle } = bareClient(variant.batched ? coalescing(',', (all) => publish(`[${all}]`)) : publish);
    await channel.consume(
      replyTo,
      (message) => {
        if (!message) return;
        const reply = JSON.parse(message.content.toString());
        if (Array.isArray(reply)) reply.forEach(settle);
        else settle(reply);
      },
      { noAck: true },
    );
    return { call };
  },
} satisfies Stack;
