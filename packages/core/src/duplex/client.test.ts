import { expect, it } from 'vitest';
import { Client } from './client.ts';

/** A server that answers only `quick`, and notes every method that reaches it. */
function server(seen = []) {
  const open = (receiver) => ({
    send(text) {
      const { method, id } = JSON.parse(text);
      seen.push(method);
      if (method === 'quick') queueMicrotask(() => receiver.receive(JSON.stringify({ jsonrpc: '2.0', result: 1, id })));
      return true;
    },
    pause() {},
    close: () => receiver.closed(),
  });
  return { name: 'test', address: 'test', open };
}

it('sends none of the queued calls that share an aborted signal', async () => {
  const seen = [];
  await using client = new Client(server(seen), { limits: { maxInFlight: 2 } });
  await client.connect();
  const controller = new AbortController();
  const calls = ['a', 'b', 'c'].map((method) => client.call(method, [], { signal: controller.signal }));
  controller.abort();
  await Promise.allSettled(calls);
  expect(seen).toEqual(['a', '$/cancelRequest']);
});

it('does not keep calls for a server that never answers its connection', async () => {
  const silent = { name: 'test', address: 'silent', open: () => new Promise(() => {}) };
  await using client = new Client([server(), silent], { timeout: 0 });
  await client.connect();
  client.call('slow').catch(() => {});
  expect(await client.call('quick')).toBe(1);
});
