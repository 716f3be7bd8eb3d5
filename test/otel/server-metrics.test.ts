import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { connect, router, serve } from 'trunkline';
import { serverMetrics } from 'trunkline/otel';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

it("reports a server's stats", async () => {
  const reader = new Reader();
  const api = router({ hang: () => new Promise(() => {}) });
  const server = closing(await serve(api, 'tcp://127.0.0.1:0', { limits: { maxConcurrent: 1, maxWait: 10 } }));
  serverMetrics(server, { meterProvider: new MeterProvider({ readers: [reader] }), attributes: { name: 'shop' } });
  const client = closing(connect(server.url));
  await client.notify('hang');
  await client.notify('hang');
  await expect(client.call('hang')).rejects.toMatchObject({ code: -32009 });
  const [{ metrics }] = (await reader.collect()).resourceMetrics.scopeMetrics;
  const values = Object.fromEntries(
    metrics.map(({ descriptor, dataPoints }) => [descriptor.name.split('.')[2], dataPoints[0].value]),
  );
  expect(values).toEqual({ running: 1, waiting: 1, streams: 0, held: server.stats.heldBytes, refused: 1, dropped: 0 });
  expect(metrics[0].dataPoints[0].attributes).toEqual({ name: 'shop' });
});
