import { expect, it } from 'vitest';
import { optionsFor } from './url-options.ts';

it.each([
  ['http://127.0.0.1:0', { keepAlive: 500, docs: true }],
  ['ws://127.0.0.1:0', { keepAlive: 500 }],
  ['tcp://127.0.0.1:0', { keepAlive: 500, framing: 'ndjson' }],
  ['amqp://127.0.0.1', { prefetch: 5 }],
])('%s gets the options that its server takes, and no others', (url, expected) => {
  expect(optionsFor(url, { keepAlive: 500, docs: true, framing: 'ndjson', prefetch: 5 })).toEqual(expected);
});
