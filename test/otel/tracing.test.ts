import { once } from 'node:events';
import { Readable } from 'node:stream';
import { metrics, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { connect, RpcError, router, serve } from 'trunkline';
import { clientTracing, serverTracing } from 'trunkline/otel';
import { ChildProcessClient } from 'trunkline/process';
import { xmlRpc } from 'trunkline/xmlrpc';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { lacksBroker, queueUrl } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
beforeEach(() => exporter.reset());

const tracer = trace.getTracer('test');
const idOf = (span) => span.spanContext().spanId;
const parentOf = (span) => span.parentSpanContext?.spanId;

/** Waits until `count` spans have ended, and sorts them by kind. */
async function spans(count) {
  await expect.poll(() => exporter.getFinishedSpans().length).toBe(count);
  const of = (kind) => exporter.getFinishedSpans().filter((span) => span.kind === kind);
  return { client: of(SpanKind.CLIENT), server: of(SpanKind.SERVER), inner: of(SpanKind.INTERNAL) };
}

const methods = {
  add: ([a, b]) => a + b,
  meta: (_, { meta }) => meta,
  'post/{id}': () => 'post',
  hang: (_, { signal }) => once(signal, 'abort'),
  refuse() {
    throw new RpcError(42, 'Wrong password hunter2');
  },
  crash() {
    throw new RangeError('Broken');
  },
  async *items([ending], { signal }) {
    yield 1;
    tracer.startSpan('inner').end();
    if (ending === 'fail') throw new RpcError(7, 'Dry');
    if (ending === 'hang' && !signal.aborted) await once(signal, 'abort');
  },
};
const api = router(methods);

async function start({ url = 'tcp://127.0.0.1:0', service = api, protocol = undefined, ...options } = {}) {
  const server = closing(await serve(service, url, { protocol, middleware: [serverTracing(options)], onError() {} }));
  return closing(connect(server.url, { protocol, middleware: [clientTracing(options)] }));
}

describe.skipIf(await lacksBroker())('with RabbitMQ', () => {
  test('one trace crosses HTTP, RabbitMQ and a worker', async () => {
    const traced = () => ({ middleware: [clientTracing()] });
    const worker = closing(new ChildProcessClient(new URL('./fixtures/worker.ts', import.meta.url), traced()));
    await worker.connect();
    const queue = await start({ url: queueUrl(), service: worker });
    const front = await start({ url: 'http://127.0.0.1:0', service: queue });

    expect(await front.call('add', [2, 3])).toBe(5);

    const { client, server } = await spans(5);
    // Spans end from the inside out.
    const chain = [client[2], server[1], client[1], server[0], client[0]];
    expect(chain.map(parentOf)).toEqual([undefined, ...chain.slice(0, -1).map(idOf)]);
    const [inWorker] = await worker.call('spans');
    expect(inWorker.parent.spanId).toBe(idOf(client[0]));
    expect(chain.map((span) => span.spanContext().traceId)).toEqual(Array(5).fill(inWorker.traceId));
  }, 90_000);

  test('spans name the queue, and those of a notification are a producer and a consumer', async () => {
    const url = queueUrl();
    const rpc = await start({ url });
    await rpc.call('add', [1, 2]);
    await spans(2);
    await rpc.notify('add', [1, 2]);
    await spans(4);
    const queue = new URL(url).searchParams.get('queue');
    const seen = exporter
      .getFinishedSpans()
      .map(({ kind, attributes }) => [
        SpanKind[kind],
        ...['system', 'operation.type', 'destination.name'].map((name) => attributes[`messaging.${name}`]),
      ]);
    expect(seen.sort()).toEqual([
      ['CLIENT', 'rabbitmq', 'send', queue],
      ['CONSUMER', 'rabbitmq', 'process', queue],
      ['PRODUCER', 'rabbitmq', 'send', queue],
      ['SERVER', 'rabbitmq', 'process', queue],
    ]);
  });
});

describe('spans', () => {
  test("follow the JSON-RPC conventions, under the caller's active span", async () => {
    const rpc = await start();
    await tracer.startActiveSpan('outer', (outer) => rpc.call('add', [1, 2]).then(() => outer.end()));
    const { client, server, inner } = await spans(3);
    const common = {
      'rpc.system.name': 'jsonrpc',
      'rpc.method': 'add',
      'jsonrpc.protocol.version': '2.0',
      'jsonrpc.request.id': expect.stringMatching(/^\d+$/),
    };
    const port = expect.any(Number);
    expect(client[0].attributes).toEqual({ ...common, 'server.address': '127.0.0.1', 'server.port': port });
    expect(server[0].attributes).toEqual({ ...common, 'network.peer.address': '127.0.0.1', 'network.peer.port': port });
    expect([client[0].name, server[0].name, server[0].status.code]).toEqual(['add', 'add', SpanStatusCode.UNSET]);
    expect([parentOf(client[0]), parentOf(server[0])]).toEqual([idOf(inner[0]), idOf(client[0])]);
  });

  test('of notifications have no request id', async () => {
    await (await start()).notify('add', [1, 2]);
    const { client, server } = await spans(2);
    for (const span of [...client, ...server]) expect(span.attributes).not.toHaveProperty(['jsonrpc.request.id']);
  });

  test.each([
    ['refuse', '42', []],
    ['crash', '-32603', ['Broken']],
  ])('of %s carry the code %s, and only an unexpected error in full', async (name, code, messages) => {
    await expect((await start()).call(name)).rejects.toBeInstanceOf(RpcError);
    const { client, server } = await spans(2);
    for (const span of [...client, ...server]) {
      expect(span.attributes).toMatchObject({ 'rpc.method': name, 'error.type': code, 'rpc.status_code': code });
      expect(span.status).toEqual({ code: SpanStatusCode.ERROR });
    }
    expect(server[0].events.map((event) => event.attributes['exception.message'])).toEqual(messages);
  });

  test('show a time-out on the client and a cancellation on the server', async () => {
    const rpc = await start();
    await rpc.connect();
    await expect(rpc.call('hang', [], { timeout: 500 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    const { client, server } = await spans(2);
    expect([client[0].attributes['error.type'], server[0].attributes['error.type']]).toEqual(['TIMEOUT', '-32800']);
  });

  test('can name another system', async () => {
    await (await start({ url: 'http://127.0.0.1:0', protocol: xmlRpc(), system: 'xmlrpc' })).call('add', [1, 2]);
    const { client, server } = await spans(2);
    expect(server[0].attributes['rpc.system.name']).toBe('xmlrpc');
    expect(Object.keys(server[0].attributes).join()).not.toContain('jsonrpc');
    expect(parentOf(server[0])).toBe(idOf(client[0]));
  });
});

describe('method names', () => {
  test.each([
    ['nope', 'nothing', undefined, '_OTHER', 'jsonrpc'],
    ['nope', 'a router', api, '_OTHER', 'jsonrpc'],
    ['meta', 'a list', ['add'], '_OTHER', 'jsonrpc'],
    ['post/42', 'a router', api, 'post/{id}', 'post/{id}'],
  ])('%s, given %s, is not reported as it came', async (called, _, known, reported, spanName) => {
    await (await start({ methods: known })).call(called).catch(() => {});
    const { client, server } = await spans(2);
    for (const span of [...client, ...server]) {
      expect(span.attributes).toMatchObject({ 'rpc.method': reported, 'rpc.method_original': called });
      expect(span.name).toBe(spanName);
    }
  });

  test('no more than 500 are learned', async () => {
    const rpc = await start();
    await rpc.batch(Array.from({ length: 510 }, (_, id) => [`post/${id}`]));
    const { server } = await spans(1020);
    expect(server.filter((span) => span.attributes['rpc.method'] === '_OTHER')).toHaveLength(10);
  });
});

describe('streams', () => {
  test('end their spans when they end, and produce their items inside them', async () => {
    const stream = (await start()).stream('items', ['hang']);
    await stream.next();
    const [inner] = (await spans(1)).inner;
    await stream.return();
    const { client, server } = await spans(3);
    expect(parentOf(inner)).toBe(idOf(server[0]));
    expect([client[0].attributes['error.type'], server[0].attributes['error.type']]).toEqual([undefined, '-32800']);
  });

  test.each([
    ['finish', undefined],
    ['fail', '7'],
  ])('that %s have the error.type %s', async (ending, type) => {
    const items = await Readable.from((await start()).stream('items', [ending]))
      .toArray()
      .catch((error) => error.code);
    expect(items).toEqual(type ? 7 : [1]);
    const { client, server } = await spans(3);
    expect([client[0].attributes['error.type'], server[0].attributes['error.type']]).toEqual([type, type]);
  });

  test('still release a Node stream that is given up during a read', async () => {
    const source = new Readable({ objectMode: true, read() {} });
    source.push(1);
    const stream = (await start({ service: router({ read: () => source }) })).stream('read');
    await stream.next();
    await stream.return();
    await spans(2);
    expect(source.destroyed).toBe(true);
  });
});

test.each([
  [true, 1],
  [false, 1],
])('with propagate: %s, an HTTP batch of two takes %i request(s)', async (propagate, count) => {
  const server = closing(await serve(api, 'http://127.0.0.1:0'));
  const parents = [];
  server.socketServer.on('request', (request) => parents.push(request.headers.traceparent));
  const rpc = closing(connect(server.url, { middleware: [clientTracing({ propagate })] }));
  expect(await rpc.batch([['meta'], ['add', [1, 2]]])).toMatchObject([{ result: {} }, { result: 3 }]);
  expect(parents).toEqual(Array(count).fill(propagate ? expect.stringMatching(/^00-/) : undefined));
});

test.each([
  ['a batch', {}, 60, 1],
  ['an XML-RPC batch', { protocol: xmlRpc() }, 3, 1],
  ['automatic batches', { autoBatch: true }, 200, 3],
])("in %s, each call's span on the server is a child of its own on the client", async (_, options, calls, requests) => {
  const { protocol, autoBatch } = options;
  const server = closing(await serve(api, 'http://127.0.0.1:0', { protocol, middleware: [serverTracing()] }));
  let count = 0;
  server.socketServer.on('request', () => count++);
  const rpc = closing(connect(server.url, { ...options, middleware: [clientTracing()] }));
  const names = Array.from({ length: calls }, (_, id) => `post/${id}`);
  await (autoBatch ? Promise.all(names.map((name) => rpc.call(name))) : rpc.batch(names.map((name) => [name])));
  const { client, server: served } = await spans(2 * calls);
  const byName = (list, valueFor) => Object.fromEntries(list.map((span) => [span.name, valueFor(span)]));
  expect(byName(served, parentOf)).toEqual(byName(client, idOf));
  // Calls that are made more than a moment apart do not share an automatic batch.
  expect(count).toBeLessThanOrEqual(autoBatch ? requests * 10 : requests);
});

test("a batch that is too long to name every parent stays whole, and in its caller's trace", async () => {
  const rpc = await start({ url: 'http://127.0.0.1:0' });
  const calls = Array(400).fill(['meta']);
  const outcomes = await tracer.startActiveSpan('outer', () => rpc.batch(calls));
  const { client, server } = await spans(800);
  expect(new Set([...client, ...server].map((span) => span.spanContext().traceId)).size).toBe(1);
  expect(new Set(outcomes.map(({ result }) => result['content-length'])).size).toBe(1);
  expect(Number(outcomes[0].result['content-length'])).toBeGreaterThan(400 * 30);
});

test('durations are recorded in seconds, even if the SDK is registered after the first call', async () => {
  const rpc = await start();
  await rpc.call('add', [1, 2]);
  const reader = new (class extends MetricReader {
    async onForceFlush() {}
    async onShutdown() {}
  })();
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  onTestFinished(() => metrics.disable());
  const started = performance.now();
  await rpc.batch([['add', [1, 2]], ['add', [3, 4]], ['nope'], ['nor this']]);
  const elapsed = (performance.now() - started) / 1000;

  const found = (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics;
  expect(found.map(({ descriptor }) => `${descriptor.name} ${descriptor.unit}`)).toEqual([
    'rpc.server.call.duration s',
    'rpc.client.call.duration s',
  ]);
  expect(found[0].dataPoints.map(({ attributes, value }) => [attributes, value.count])).toEqual(
    expect.arrayContaining([
      [{ 'rpc.system.name': 'jsonrpc', 'rpc.method': 'add' }, 2],
      [
        { 'rpc.system.name': 'jsonrpc', 'rpc.method': '_OTHER', 'error.type': '-32601', 'rpc.status_code': '-32601' },
        2,
      ],
    ]),
  );
  for (const { value } of found.flatMap(({ dataPoints }) => dataPoints)) {
    expect(value.min).toBeGreaterThan(0);
    expect(value.max).toBeLessThan(elapsed);
    expect(value.buckets.boundaries[0]).toBe(0.005);
  }
});
