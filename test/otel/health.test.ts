import { once } from 'node:events';
import { createServer } from 'node:http';
import { AccessLogHandler, router, serve } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { closing } from '../support/cleanup.ts';

const api = router({});

test.each([
  [true, '/health'],
  ['/live', '/live/?probe=1'],
])('health: %s answers %s, past the middleware and the log', async (health, path) => {
  const seen = vi.fn();
  const options = { health, middleware: [seen], accessLog: new AccessLogHandler(seen) };
  const { url } = closing(await serve(api, 'http://127.0.0.1:0', options));
  const response = await fetch(url + path);
  expect([response.status, await response.json()]).toEqual([200, { status: 'ok' }]);
  expect((await fetch(url + path, { method: 'HEAD' })).status).toBe(200);
  expect(seen).not.toHaveBeenCalled();
});

test('there is no health path unless it is asked for', async () => {
  const { url } = closing(await serve(api, 'http://127.0.0.1:0'));
  expect((await fetch(`${url}/health`)).status).toBe(405);
});

test('a mounted server that is closing answers 503', async () => {
  const server = new HttpServer(api, { health: true });
  const host = createServer(server.handler).listen(0, '127.0.0.1');
  onTestFinished(() => host.close().closeAllConnections());
  await once(host, 'listening');
  await server.close();
  const response = await fetch(`http://127.0.0.1:${host.address().port}/health`);
  expect([response.status, await response.json()]).toEqual([503, { status: 'closing' }]);
});
