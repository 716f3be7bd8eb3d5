import { connect, registerTransport, router, serve } from 'trunkline';
import { TcpServer, tcpTransport } from 'trunkline/tcp';
import { expect, it } from 'vitest';
import { closing } from '../support/cleanup.ts';

registerTransport('line', {
  serve: (evaluator, url, options) => new TcpServer(evaluator, options).listen({ port: Number(url.port) }),
  connect: (url) => tcpTransport(`tcp://${url.host}`),
});
registerTransport('Outbound:', { connect: (url) => tcpTransport(url.host) });

it('serve and connect take a registered scheme, with the options of the core', async () => {
  const middleware = [async (call, next) => (await next(call)) * 10];
  const server = closing(await serve(router({ one: () => 1 }), 'line://127.0.0.1:0', { middleware }));
  expect(await closing(connect(server.url.replace('tcp', 'line'), { middleware })).call('one')).toBe(100);
});

it('says what is wrong with a scheme or a factory', async () => {
  expect(() => registerTransport('http', { connect() {} })).toThrow('http: is registered already');
  expect(() => registerTransport('my scheme', { connect() {} })).toThrow('is not a URL scheme');
  expect(() => registerTransport('empty', {})).toThrow('needs a serve function');
  expect(() => connect('nope://host')).toThrow('line:');
  await expect(serve(router({}), 'outbound://127.0.0.1:0')).rejects.toThrow('only connects');
});
