import { once } from 'node:events';
import { connect, RpcError, router } from 'trunkline';
import { connect as connectInBrowser } from 'trunkline/browser';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import { closing } from '../support/cleanup.ts';
import { fakeHttp, fakeTcp, resultFor } from '../support/fake-servers.ts';

async function fakeWebSocket(answer) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', (ws) =>
    ws.on('message', (text) => answer(JSON.parse(text), (reply) => ws.send(JSON.stringify(reply)), ws)),
  );
  onTestFinished(() => server.close());
  await once(server, 'listening');
  return `ws://127.0.0.1:${server.address().port}`;
}
const answering = (status, headers, body) =>
  fakeHttp((_, response) => void response.writeHead(status, headers).end(body));
const failure = (promise) => promise.catch((error) => error);

describe.each([
  ['HTTP', (reply) => fakeHttp(reply)],
  ['TCP', (reply) => fakeTcp((call, send) => send(reply(call)))],
])('an error over %s', (_, start) => {
  it.each([
    ['no such user', 'no such user', undefined],
    [{ message: 'No', name: 'Denied' }, 'No', { message: 'No', name: 'Denied' }],
  ])('that is %j in JSON-RPC 1.0 is an RpcError', async (error, message, data) => {
    for (const idOf of [({ id }) => id, () => null]) {
      const client = closing(connect(await start((call) => ({ id: idOf(call), result: null, error }))));
      expect(await failure(client.call('a'))).toEqual(new RpcError(-32000, message, data));
    }
  });

  it('that is not valid in JSON-RPC 2.0 is quoted', async () => {
    const client = closing(connect(await start(({ id }) => ({ jsonrpc: '2.0', id, error: 'no such user' }))));
    expect(await failure(client.call('a'))).toMatchObject({
      code: 'BAD_RESPONSE',
      message: expect.stringContaining('"no such user"'),
    });
  });
});

describe.each([
  ['WebSocket', fakeWebSocket],
  ['TCP', fakeTcp],
])('a message pushed over %s', (_, start) => {
  it.each([
    [{ event: 'tick' }],
    [{ id: 1, event: 'tick' }],
    [{ error: 'feed down' }],
    [[1, 2]],
    [[]],
    [{ method: 'tick', params: [], id: null }],
  ])('such as %j leaves the calls in flight alone', async (push) => {
    const url = await start((call, send) => [push, resultFor(call, 'done')].map(send));
    expect(await closing(connect(url)).call('a')).toBe('done');
  });

  it('as a JSON-RPC 1.0 notification reaches the evaluator', async () => {
    const url = await start((call, send) => [{ method: 'tick', params: [7], id: null }, resultFor(call, 1)].map(send));
    const heard = [];
    await closing(connect(url, { evaluator: router({ tick: ([n]) => heard.push(n) }) })).call('a');
    await expect.poll(() => heard).toEqual([7]);
  });

  it('just before the link closes is shown in the error', async () => {
    const url = await start((_, send, link) => {
      send({ fatal: 'log in first' });
      if (link.end) link.end();
      else link.close(1000);
    });
    await expect(connect(url).call('a')).rejects.toThrow('log in first');
  });
});

it('text pushed over WebSocket leaves the calls in flight alone', async () => {
  const url = await fakeWebSocket((call, send, ws) => [
    ws.send('ping'),
    ws.send(Buffer.of(0xff)),
    send(resultFor(call, 1)),
  ]);
  expect(await closing(connect(url)).call('a')).toBe(1);
});

it.each(['http', 'ws'])("a redirect's target over %s is named, less its secrets", async (scheme) => {
  const url = await answering(308, { location: 'https://new.example/rpc?token=hunter2' });
  const error = await failure(connect(url.replace('http', scheme)).call('a'));
  expect(error).toMatchObject({ status: 308, message: expect.stringContaining('https://new.example/rpc?token=***') });
});

describe.each([
  ['Node', connect],
  ['a browser', connectInBrowser],
])('in %s', (_, connect) => {
  it.each([502, 503, 504])('connect() fails on a %i, with no connected event', async (status) => {
    const client = connect(await answering(status, { 'retry-after': '3' }));
    const events = [];
    client.on('connected', (event) => events.push(event));
    expect(await failure(client.connect())).toMatchObject({ code: 'UNREACHABLE', status, retryAfter: 3000 });
    expect(events).toEqual([]);
  });

  it.each([401, 405, 501])('connect() takes a %i as a sign of life', async (status) => {
    await expect(connect(await answering(status)).connect()).resolves.toBeUndefined();
  });

  it.each([
    ['no body', () => ''],
    [
      "an error of the server's own",
      ({ id }) => JSON.stringify({ jsonrpc: '2.0', id, error: { code: 7, message: 'Expired' } }),
    ],
  ])('a 401 with %s renews the token once for all calls, and they run once', async (_, bodyFor) => {
    let [asked, ran] = [0, 0];
    const url = await fakeHttp((call, response, { headers }) =>
      headers.authorization === 'Bearer 2' ? resultFor(call, ++ran) : void response.writeHead(401).end(bodyFor(call)),
    );
    const client = connect(url, { token: () => `${++asked}` });
    await Promise.all([client.call('a'), client.call('a'), client.notify('a')]);
    expect([asked, ran]).toEqual([2, 3]);
  });

  it('a second 401 is the answer', async () => {
    let asked = 0;
    const client = connect(await answering(401), { token: () => `${++asked}`, retry: { attempts: 3 } });
    expect([(await failure(client.call('a'))).status, asked]).toEqual([401, 2]);
  });
});
