import type { Message, Options } from 'amqplib';
import { copyOf, deathsOf, routeOf } from '../message-copies.ts';
import { Header } from '../message-format.ts';

/** Why a message was not handled. */
export interface Failure {
  readonly code: number;
  readonly why: string;
}

const MAX_WHY = 1000;

/** The properties of a message's dead letter: its failure, and what the broker would have recorded of a rejection. */
export function deadLetterOf(
  message: Message,
  queue: string,
  { code, why }: Failure,
  attempts: number,
): Options.Publish {
  const route = routeOf(message, queue);
  const earlier = deathsOf(message).find((death) => death.queue === queue && death.reason === 'rejected');
  const death = {
    queue,
    reason: 'rejected',
    count: { '!': 'long', value: typeof earlier?.count === 'number' ? earlier.count + 1 : 1 },
    time: { '!': 'timestamp', value: Math.floor(Date.now() / 1000) },
    exchange: route.exchange,
    'routing-keys': [route.routingKey],
  };
  const properties = copyOf(message, {
    [Header.Error]: why.slice(0, MAX_WHY),
    [Header.Failure]: { code, attempts, time: Date.now() },
    [Header.Route]: route,
    'x-death': [death],
    'x-first-death-queue': queue,
    'x-first-death-reason': death.reason,
    'x-first-death-exchange': route.exchange,
  });
  return { ...properties, expiration: undefined, persistent: true };
}

/** For a dead letter whose headers are more than can be written: the same without the largest that is not ours, if there is one. */
export function trimmed(properties: Options.Publish): Options.Publish | undefined {
  const sizes = Object.entries(properties.headers).map(([name, value]) => ({
    name,
    size: JSON.stringify([name, value]).length,
  }));
  const headers = { ...properties.headers };
  const ours: string[] = [Header.Error, Header.Failure, Header.Route];
  const [largest] = sizes.filter(({ name }) => !ours.includes(name)).sort((a, b) => b.size - a.size);
  if (!largest) return undefined;
  delete headers[largest.name];
  return { ...properties, headers };
}
