// npx tsx examples/amqp/server.ts [queue] [debug]
// Start several, and they share the queue's calls.
import { AmqpServer } from 'trunkline/amqp';
import { brokerUrl } from '../broker.ts';
import { accessLog, positionals, run } from '../command-line.ts';
import math from '../math.ts';

const [queue = 'math'] = positionals;
await run(new AmqpServer(math, { url: brokerUrl, queue, accessLog }).listen());
