import { once } from 'node:events';
import { Connection } from 'rabbitmq-client';
import { invoke } from '../methods.ts';
import { PREFETCH, type Stack } from '../stack.ts';

export default {
  async serve({ broker, queue }) {
    const consumer = new Connection({ url: broker, noDelay: true }).createConsumer(
      { queue, queueOptions: { durable: true }, qos: { prefetchCount: PREFETCH } },
      ({ body }, reply) => reply({ result: invoke(body.method, body.params) }),
    );
    await once(consumer, 'ready');
    return queue;
  },
  async connect(queue, { broker }) {
    const client = new Connection({ url: broker, noDelay: true }).createRPCClient({ confirm: false });
    return { call: (method, params) => client.send(queue, { method, params }).then(({ body }) => body.result) };
  },
} satisfies Stack;
