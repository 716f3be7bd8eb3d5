import { once } from 'node:events';
import { request } from 'node:http';
import { connect as connectSocket } from 'node:net';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from 'trunkline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { lacksBroker, queueUrl, withChannel } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { runFixture, spawnServer } from '../support/processes.ts';

const FLAGS = ['--max-old-space-size=256'];
const MEBIBYTE = Buffer.alloc(1 << 20, 'x');
const refusal = (limit) => ({ error: { code: -32600, message: expect.stringContaining(limit) } });
const call = (method, params) => `{"jsonrpc":"2.0","method":"${method}","params":${params},"id":1}`;

const OVERSIZED = [
  ['maxBatch', `[${'{},'.repeat(999_999)}{}]`],
  ['maxBatch', `[${'{},'.repeat(5_000_000)}{}]`],
  ['maxDepth', call('echo', '['.repeat(100_000) + ']'.repeat(100_000))],
  ['maxDepth', '['.repeat(16_000_000)],
];

/** Writes `chunk` until `stop()` or 400 MiB. Resolves with true if the reader stopped taking it for a second. */
async function flood(output, chunk, stop = () => false) {
  output.on('error', () => {});
  for (let sent = 0; sent < 400 << 20 && !stop(); sent += chunk.length) {
    if (output.write(chunk)) continue;
    const drained = once(output, 'drain', { signal: AbortSignal.timeout(1000) });
    if (
      await drained.then(
        () => false,
        () => true,
      )
    )
      return true;
  }
  return false;
}

function socketTo(url) {
  const socket = connectSocket(new URL(url).port, '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  return socket;
}

describe.each(['tcp', 'stdio'])('a %s server with a 256 MB heap', (kind) => {
  async function open() {
    if (kind === 'stdio') {
      const { child, line } = runFixture('service-stdio.ts', [], { flags: FLAGS });
      return { output: child.stdin, next: async () => JSON.parse(await line()), servesOthers: async () => true };
    }
    const { url } = await spawnServer('tcp://127.0.0.1:0', FLAGS);
    const output = socketTo(url);
    const lines = createInterface({ input: output })
      .on('error', () => {})
      [Symbol.asyncIterator]();
    return {
      output,
      next: async () => JSON.parse((await lines.next()).value),
      servesOthers: () => closing(connect(url)).call('echo', [true]),
    };
  }

  it('refuses an endless line, and still answers the call ahead of it', async () => {
    const { output, next, servesOthers } = await open();
    output.write(`${call('nothing', '[]')}\n`);
    await next();
    output.write(`${call('delay', '[1500,"ahead"]')}\n`);
    const replies = [];
    const reading = (async () => replies.push(await next()) && replies.push(await next()))();
    await flood(output, MEBIBYTE, () => replies.some(({ error }) => error));
    await reading;
    expect(replies.sort((a, b) => a.id - b.id)).toMatchObject([refusal('maxMessageBytes'), { result: 'ahead' }]);
    expect(await servesOthers()).toBe(true);
  });

  it('refuses huge batches and deep nesting, and the connection lives on', async () => {
    const { output, next } = await open();
    for (const [limit, message] of OVERSIZED) {
      output.write(`${message}\n`);
      expect(await next()).toMatchObject(refusal(limit));
    }
    output.write(`${call('add', '[1,2]')}\n`);
    expect(await next()).toMatchObject({ result: 3 });
  });
});

describe('a server with a 256 MB heap holds back a client that sends and never reads', () => {
  const post = (body) => `POST / HTTP/1.1\r\nhost: x\r\ncontent-length: ${body.length}\r\n\r\n${body}`;
  it.each([
    ['tcp', 'large results', `${call('big', '[1000000]')}\n`],
    ['tcp', 'calls that never end', `${call('wait', '["gate"]')}\n`],
    ['tcp', 'bad lines', 'nonsense\n'],
    ['tcp', 'bad lines behind a call back', 'x\n', `${call('callBack', '["a"]')}\n`],
    ['tcp', 'tiny messages behind a call back', '1\n', `${call('callBack', '["a"]')}\n`],
    ['tcp', 'pings', `${call('$/ping', '[]')}\n`],
    ['http', 'large results', post(call('big', '[1000000]'))],
    ['http', 'calls that never end', post(call('wait', '["gate"]'))],
  ])(
    'over %s, with %s',
    async (scheme, _, message, first = '') => {
      const { url } = await spawnServer(`${scheme}://127.0.0.1:0`, FLAGS);
      const socket = socketTo(url).pause();
      socket.write(first);
      expect(await flood(socket, Buffer.from(message.repeat(2000)))).toBe(true);
      await sleep(200);
      expect(await closing(connect(url)).call('add', [1, 2])).toBe(3);
    },
    60_000,
  );
});

describe('an HTTP server with a 256 MB heap', () => {
  it('refuses a chunked body past the cap, huge batches and deep nesting', async () => {
    const { url } = await spawnServer('http://127.0.0.1:0', FLAGS);
    const upload = request(url, { method: 'POST' });
    let response = null;
    const answered = once(upload, 'response').then(([got]) => {
      response = got;
      return text(got);
    });
    await flood(upload, MEBIBYTE, () => response);
    expect([JSON.parse(await answered), response.statusCode]).toMatchObject([refusal('maxMessageBytes'), 413]);
    upload.destroy();
    for (const [limit, body] of OVERSIZED)
      expect(await (await fetch(url, { method: 'POST', body })).json()).toMatchObject(refusal(limit));
    expect(await connect(url).call('echo', ['x'.repeat(10 << 20)])).toHaveLength(10 << 20);
  });
});

it('a WebSocket server with a 256 MB heap refuses huge batches, deep nesting and a message past the cap', async () => {
  const { url } = await spawnServer('ws://127.0.0.1:0', FLAGS);
  const socket = new WebSocket(url);
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  for (const [limit, message] of [...OVERSIZED, ['maxMessageBytes', 'x'.repeat(40 << 20)]]) {
    socket.send(message);
    expect(JSON.parse((await once(socket, 'message'))[0])).toMatchObject(refusal(limit));
  }
  expect(await closing(connect(url)).call('add', [1, 2])).toBe(3);
});

it.skipIf(await lacksBroker())('an AMQP server with a 256 MB heap refuses huge batches and deep nesting', async () => {
  const { url } = await spawnServer(queueUrl(), FLAGS);
  await withChannel(async (channel) => {
    const { queue: replyTo } = await channel.assertQueue('', { exclusive: true });
    await channel.consume(replyTo, ({ content }) => channel.emit('reply', JSON.parse(content)), { noAck: true });
    for (const [limit, message] of OVERSIZED) {
      channel.sendToQueue(new URL(url).searchParams.get('queue'), Buffer.from(message), { replyTo });
      expect((await once(channel, 'reply'))[0]).toMatchObject(refusal(limit));
    }
  });
  expect(await closing(connect(url)).call('add', [1, 2])).toBe(3);
});
