import { connect } from 'amqplib';
import { AmqpClient, AmqpServer } from 'trunkline/amqp';
import { describe, onTestFinished } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { commonSuite } from '../suite/index.ts';
import { brokerUrl, lacksBroker, uniqueQueue } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';

/** Sends a message's text and resolves with its reply's. With a prefetch of one, a marker's answer shows that none came. */
async function rawCaller(queue) {
  const connection = await connect(brokerUrl, { noDelay: true });
  onTestFinished(() => connection.close());
  const channel = await connection.createChannel();
  const { queue: replyTo } = await channel.assertQueue('', { exclusive: true });
  let onReply = () => {};
  await channel.consume(replyTo, (message) => onReply(message), { noAck: true });
  return (text) =>
    new Promise((resolve) => {
      const replies = [];
      onReply = ({ content, properties }) => {
        if (properties.correlationId === 'marker') resolve(replies[0]);
        else replies.push(content.toString());
      };
      channel.sendToQueue(queue, Buffer.from(text), { replyTo, correlationId: 'case' });
      channel.sendToQueue(queue, Buffer.from('{"jsonrpc":"2.0","method":"nothing","id":1}'), {
        replyTo,
        correlationId: 'marker',
      });
    });
}

describe.skipIf(await lacksBroker())('over RabbitMQ', () => {
  commonSuite({
    name: 'amqp',
    cancels: false,
    async start(preset) {
      const { evaluator, options } = createService(preset);
      const serve = (more) =>
        closing(new AmqpServer(evaluator, { url: brokerUrl, queue: uniqueQueue(), ...options, ...more })).listen();
      const server = await serve();
      return {
        connect: (settings) => closing(new AmqpClient({ url: server.url, ...settings })),
        raw: async () => rawCaller(new URL((await serve({ prefetch: 1 })).url).searchParams.get('queue')),
      };
    },
  });
});
