import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'amqplib';
import { AmqpClient, AmqpServer } from 'trunkline/amqp';
import { onTestFinished } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { brokerUrl, withChannel } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';

/** Serves `evaluator`, by default the common suite's, until the test ends. */
export function startServer(queue, { evaluator, ...options } = {}) {
  return closing(
    new AmqpServer(evaluator ?? createService().evaluator, { url: brokerUrl, queue, ...options }),
  ).listen();
}

export function startClient(queue, options) {
  return closing(new AmqpClient({ url: brokerUrl, queue, ...options }));
}

/** Runs `mortal.ts` in a process of its own, and resolves with it once it is ready or has died. */
export async function startMortal(role, options) {
  const argument = JSON.stringify({ url: brokerUrl, ...options });
  const child = fork(new URL('./mortal.ts', import.meta.url), [role, argument], {
    execArgv: ['--import', 'tsx'],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const exited = once(child, 'exit');
  const kill = () => {
    child.kill('SIGKILL');
    return exited;
  };
  onTestFinished(kill);
  await Promise.race([once(child, 'message'), exited]);
  return { pid: child.pid, exited, kill };
}

/** A plain amqplib channel with a reply queue, whose messages gather in `replies`. */
export async function stranger() {
  const connection = await connect(brokerUrl, { noDelay: true });
  onTestFinished(() => connection.close());
  const channel = await connection.createChannel();
  const { queue: replyTo } = await channel.assertQueue('', { exclusive: true });
  const replies = [];
  const keep = ({ content, properties }) =>
    replies.push({ ...properties, body: content.length > 0 && JSON.parse(content) });
  await channel.consume(replyTo, keep, { noAck: true });
  const send = (queue, body, properties) =>
    channel.sendToQueue(queue, Buffer.from(typeof body === 'string' ? body : JSON.stringify(body)), properties);
  return { channel, replyTo, replies, send };
}

export const request = (method, params, id) => ({ jsonrpc: '2.0', method, params, id });

/** A queue's `messageCount`, which leaves out what consumers hold, and its `consumerCount`. */
export const stateOf = (queue, url) => withChannel((channel) => channel.checkQueue(queue), url);

/** The names of the connection events that `emitter` reports from now on. */
export function eventsOf(emitter) {
  const seen = [];
  for (const name of ['connected', 'disconnected', 'reconnecting']) emitter.on(name, () => seen.push(name));
  return seen;
}

export const caught = (promise) => promise.catch((error) => error);
