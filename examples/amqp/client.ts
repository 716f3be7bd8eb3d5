// npx tsx examples/amqp/client.ts [queue] [debug]
import { AmqpClient } from 'trunkline/amqp';
import { brokerUrl } from '../broker.ts';
import { accessLog, positionals } from '../command-line.ts';
import type { MathApi } from '../math.ts';
import { useMath } from '../use-math.ts';

const [queue = 'math'] = positionals;
await useMath(new AmqpClient<MathApi>({ url: brokerUrl, queue, accessLog }));
