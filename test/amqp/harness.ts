import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { format } from 'node:util';
import { connect } from 'amqplib';
import { AmqpClient, AmqpServer, readDeadLetters } from 'trunkline/amqp';
import { onTestFinished, vi } from 'vitest';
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

/** Runs `mortal.ts` in a process of its own, and resolves with it once it is ready or has died. `said` gets its lines. */
export async function startMortal(role, options, said = []) {
  const argument = JSON.stringify({ url: brokerUrl, ...options });
  const child = fork(new URL('./mortal.ts', import.meta.url), [role, argument], {
    execArgv: ['--import', 'tsx'],
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
  });
  createInterface(child.stdout).on('line', (line) => said.push(line));
  const exited = once(child, 'close');
  const kill = (signal = 'SIGKILL') => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(() => kill());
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
  for (const name of ['connected', 'disconnected', 'reconnecting', 'blocked', 'unblocked'])
    emitter.on(name, () => seen.push(name));
  return seen;
}

/** What is written with `console.error` from now until the test ends. */
export function stderr() {
  const lines = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((...words) => lines.push(format(...words)));
  onTestFinished(() => spy.mockRestore());
  return lines;
}

export async function deadLettersOf(queue, options) {
  const letters = [];
  for await (const letter of readDeadLetters({ url: brokerUrl, queue, ...options })) letters.push(letter);
  return letters;
}

/** Waits for a message in `queue`, and takes it out. */
export function takeFrom(queue, url) {
  return vi.waitUntil(
    () => withChannel((channel) => channel.get(queue, { noAck: true }), url).catch(() => false),
    15_000,
  );
}

export const caught = (promise) => promise.catch((error) => error);
