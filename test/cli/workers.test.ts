import { once } from 'node:events';
import { Readable } from 'node:stream';
import { connect, method, RpcError, router, tracked } from 'trunkline';
import { readDeadLetters } from 'trunkline/amqp';
import { XmlRpcClient } from 'trunkline/xmlrpc';
import { describe, expect, test } from 'vitest';
import { brokerUrl, lacksBroker, uniqueExchange, uniqueQueue } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';
import { listening, project, start } from './command.ts';

const SITE = `
import { bearerAuth, method, normaliser, RpcError, router } from 'trunkline';
import { asDouble, xmlRpc } from 'trunkline/xmlrpc';
class Post { id = 1 }
let count = 0;
const mark = (name) => (call, next) => ((call.context.attributes.trail ??= []).push(name), next(call));
const api = router({
  count: () => ++count,
  trail: (_, { attributes, meta }) => [...attributes.trail, meta['user-agent'] ?? ''],
  echo: (params) => params,
  greet: method({ paramNames: ['name'] }, ({ name }) => name),
  'post/{id}': method({ paramNames: ['id', 'note'] }, ({ id, note }) => [id, note]),
  gone: method({ errors: [{ code: 404, message: 'Gone' }] }, (_, context) => { throw context.error(404) }),
  speed: () => asDouble(2),
  login: method({ sensitive: true }, () => 'hunter2'),
  view: () => new Post(),
  crash() { throw new Error('the cause') },
  async *two() { yield* [1, 2] },
}, { normalisers: [normaliser(Post, (_, contexts) => contexts)] });
const processors = {
  post: { pathArguments: ([id]) => [id] },
  picky: { parameters() { throw new RpcError(9, 'Picky') } },
};
export const serverOptions = { middleware: [mark('server')], discovery: { title: 'Site' } };
export default [
  { path: '/json', evaluator: api, middleware: [mark('json')], context: 'own', onError: () => console.error('told') },
  { path: '/xml', evaluator: api, protocol: xmlRpc({ processors }), middleware: [mark('xml'), bearerAuth({ verify: (token) => token })] },
  { path: '/open', evaluator: api, exposeErrors: true, discovery: false, validators: [({ method }) => method !== 'echo'] },
];`;

const CHAT = `
import { router, TransportError } from 'trunkline';
const members = new Set();
const notes = [];
export default router({
  ask: (_, { peer }) => peer.call('name', ['?'], { meta: { lang: 'fr' } }),
  date: (_, { peer }) => peer.call('type', [new Date(0)]),
  refused: (_, { peer }) => peer.call('refuse').catch(({ code, data }) => [code, data]),
  late: (_, { peer }) => peer.call('never', [], { timeout: 20 }).catch(({ code }) => code),
  async read(_, { peer }) { const items = []; for await (const item of peer.stream('items')) items.push(item); return items },
  async work(_, { peer }) { await peer.notify('progress', [1]); void peer.notify('progress', [2]); return 'done' },
  async join(_, { peer }) {
    members.add(peer.once('disconnected', () => members.delete(peer)));
    await peer.notify('progress', ['joined']);
    return members.size;
  },
  timed: (_, { deadline }) => deadline > Date.now(),
  size: () => members.size,
  shout: ([text]) => Promise.all([...members].map((peer) => peer.notify('progress', [text]))),
  hang: (_, { peer }) => peer.call('never').catch((error) => notes.push([error instanceof TransportError, error.code])),
  kick: (_, { peer }) => peer.notify('progress', ['bye']).then(() => peer.close()),
  note: (_, { id, request }) => (notes.push([id, Object.keys(request)]), 1n),
  notes: () => notes.splice(0),
  hasPeer: (_, { peer }) => peer !== undefined,
});`;

const FEED = `
import { router, tracked } from 'trunkline';
let open = 0;
export default router({
  async *ticks(_, { cursor, signal }) {
    open++;
    try {
      for (const step of [1, 2]) yield tracked(Number(cursor) + step, Number(cursor) + step);
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
    } finally { open-- }
  },
  open: () => open,
  async *ends() { yield 1; return 'end' },
  async store(_, { upload }) { const items = []; for await (const item of upload) items.push(item); return items },
  async back(_, { peer }) {
    const stream = peer.stream('ends');
    const feed = peer.subscribe('ticks', [], { cursor: '5' });
    const seen = [await stream.next(), await stream.next(), (await feed.next()).value, feed.cursor];
    await feed.return();
    return [...seen, await peer.call('store', [], { upload: [1, 2] }), (await peer.attempt('gone')).error.code];
  },
});`;

describe.for([[[]], [['--workers', '1']]])('trunkline serve %j', { timeout: 90_000 }, ([flags]) => {
  test('gives each endpoint its own protocol, middleware, contexts and options', async () => {
    const args = ['serve', 'site.mjs', '-l', 'http://127.0.0.1:0', '--log', ...flags];
    const running = start(args, { cwd: project({ 'site.mjs': SITE }) });
    const [url] = await listening(running);
    const json = closing(connect(`${url}/json`, { headers: { 'user-agent': 'Mine' } }));
    const xml = closing(new XmlRpcClient(`${url}/xml`, { token: 'ada' }));
    const open = closing(connect(`${url}/open`));

    expect([await json.call('count'), await xml.call('count')]).toEqual([1, 2]);
    expect(await json.call('trail')).toEqual(['server', 'json', 'Mine']);
    expect(await json.call('view')).toEqual(['own', 'default']);
    expect((await json.call('rpc.discover')).info.title).toBe('Site');
    expect(await json.call('crash').catch((error) => error.toJSON())).toEqual({
      code: -32603,
      message: 'Internal error',
    });
    await expect(open.call('crash')).rejects.toMatchObject({ data: 'the cause' });
    await expect(open.call('rpc.discover')).rejects.toMatchObject({ code: -32601 });
    await expect(open.call('echo')).rejects.toMatchObject({ code: -32600 });

    expect(await json.attempt('gone')).toMatchObject({ error: { code: 404 } });
    const rich = [new Date(0), new Map([[1n, undefined]])];
    expect(await closing(connect(`${url}/json`, { values: 'rich' })).call('echo', rich)).toEqual(rich);

    const values = [new Date('2020-01-02T03:04:05Z'), new Uint8Array([1, 2]), 2n ** 60n];
    expect(await xml.call('echo', values)).toEqual(values);
    expect((await xml.call('trail')).slice(0, 2)).toEqual(['server', 'xml']);
    expect(await xml.call('system.listMethods')).toContain('greet');
    const calls = [['greet', { name: 'Ada' }], ['post', [7, 'hi']], ['picky'], ['two'], ['login']];
    const outcomes = (await xml.batch(calls)).map(({ result, error }) => result ?? error.code);
    expect(outcomes).toEqual(['Ada', ['7', 'hi'], 9, [1, 2], 'hunter2']);
    const post = async (name, headers) => {
      const body = `<methodCall><methodName>${name}</methodName></methodCall>`;
      return (await fetch(`${url}/xml`, { method: 'POST', body, headers })).text();
    };
    expect(await post('system.listMethods')).toContain('-32001');
    expect(await post('<')).toContain('-32700');
    expect(await post('speed', { authorization: 'Bearer ada' })).toContain('<double>2.0</double>');

    await expect.poll(() => running.stderr).toMatch(/RESPONSE.*speed/);
    expect(running.stderr).toMatch(/REQUEST.*\/xml.*login/);
    expect(running.stderr).toContain('told');
    expect(running.stderr).not.toMatch(/hunter2|base64|Warning/);
  });

  test('carries subscriptions, uploads and what a stream returns, both ways', async () => {
    const running = start(['serve', 'feed.mjs', '-l', 'tcp://127.0.0.1:0', ...flags], {
      cwd: project({ 'feed.mjs': FEED }),
    });
    const evaluator = router({
      async *ends() {
        yield 1;
        return 'end';
      },
      async *ticks(_, { cursor }) {
        yield tracked(`${cursor}+`, 'tick');
      },
      store: (_, { upload }) => Readable.from(upload).toArray(),
      gone: method({ errors: [{ code: 404, message: 'Gone' }] }, (_, context) => Promise.reject(context.error(404))),
    });
    const client = closing(connect(await listening(running), { evaluator }));
    const steps = [
      { done: false, value: 1 },
      { done: true, value: 'end' },
    ];
    const stream = client.stream('ends');
    expect([await stream.next(), await stream.next()]).toEqual(steps);
    expect(await client.call('store', [], { upload: [{ a: 1 }, 2] })).toEqual([{ a: 1 }, 2]);
    expect(await client.call('back')).toEqual([...steps, 'tick', '5+', [1, 2], 404]);

    const left = client.subscribe('ticks', [], { cursor: '10' });
    expect([(await left.next()).value, (await left.next()).value, left.cursor]).toEqual([11, 12, '12']);
    await left.return();
    await expect.poll(() => client.call('open')).toBe(0);
    const kept = client.subscribe('ticks', [], { cursor: '0' });
    await kept.next();
    await kept.next();
    const waiting = kept.next();
    running.child.kill('SIGTERM');
    expect([await running.exited, kept.state]).toEqual([0, 'reconnecting']);
    await Promise.all([kept.return(), waiting]);
  });

  test('lets a handler call its caller, keep it and hear of its leaving', async () => {
    const args = ['serve', 'chat.mjs', '-l', 'tcp://127.0.0.1:0', '-l', 'http://127.0.0.1:0', ...flags];
    const running = start(args, { cwd: project({ 'chat.mjs': CHAT }) });
    const [url, http] = await listening(running, 2);
    const heard = [];
    const waiting = new EventTarget();
    const evaluator = router({
      name: (params, { meta }) => [params, meta],
      type: ([value]) => typeof value,
      refuse: () => Promise.reject(new RpcError(7, 'No', { why: 1 })),
      never: () => new Promise(() => waiting.dispatchEvent(new Event('asked'))),
      progress: ([step]) => heard.push(step),
      async *items() {
        yield* [1, new Uint8Array([2])];
      },
    });
    const [ada, bob, eve] = [1, 2, 3].map(() => closing(connect(url, { evaluator, deadlines: true })));

    expect(await ada.call('ask')).toEqual([['?'], { lang: 'fr' }]);
    expect(await ada.call('date')).toBe('string');
    expect(await closing(connect(url, { evaluator, values: 'rich' })).call('date')).toBe('object');
    expect(await ada.call('timed')).toBe(true);
    expect(await ada.call('refused')).toEqual([7, { why: 1 }]);
    expect(await ada.call('late')).toBe('TIMEOUT');
    expect(await ada.call('read')).toMatchObject([1, expect.any(Object)]);
    heard.push(await ada.call('work'));
    expect(heard.splice(0)).toEqual([1, 2, 'done']);
    expect(await closing(connect(http)).call('hasPeer')).toBe(false);

    expect([await ada.call('join'), await ada.call('join'), await bob.call('join')]).toEqual([1, 1, 2]);
    await eve.call('shout', ['hello']);
    await expect.poll(() => heard.filter((step) => step === 'hello')).toHaveLength(2);
    void bob.call('hang').catch(() => {});
    await once(waiting, 'asked');
    await bob.close();
    await expect.poll(() => ada.call('size')).toBe(1);
    await expect.poll(() => ada.call('notes')).toEqual([[true, 'CONNECTION_LOST']]);

    await ada.notify('note');
    await expect.poll(() => ada.call('notes')).toEqual([[null, ['jsonrpc', 'method']]]);
    await Promise.all([new Promise((resolve) => eve.once('disconnected', resolve)), eve.notify('kick')]);
    running.child.kill('SIGTERM');
    expect(await running.exited).toBe(0);
    expect(running.stderr).not.toMatch(/failed|Warning/);
  });
});

test.skipIf(await lacksBroker())(
  'with --workers an event is heard, tried again and parked with its error',
  { timeout: 90_000 },
  async () => {
    const [queue, exchange] = [uniqueQueue(), uniqueExchange()];
    const cwd = project({
      'events.mjs': `import { router } from 'trunkline';
      export const serverOptions = { retry: { attempts: 2, delay: 10 } };
      export default router({ 'order.created'(_, { attempt }) { throw new Error('No stock at attempt ' + attempt) } });`,
    });
    const url = `${brokerUrl}?queue=${queue}&exchange=${exchange}`;
    await listening(start(['serve', 'events.mjs', '--workers', '1', '-l', url], { cwd }));
    await closing(connect(`${brokerUrl}?exchange=${exchange}`)).notify('order.created');
    await expect
      .poll(() => Readable.from(readDeadLetters({ url })).toArray())
      .toMatchObject([{ method: 'order.created', error: 'No stock at attempt 2' }]);
  },
);
