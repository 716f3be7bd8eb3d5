import { once } from 'node:events';
import { connect, ErrorCode, RpcError, router, serve } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { WebSocketServer } from 'trunkline/websocket';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { closing } from '../support/cleanup.ts';

const api = router({ attributes: (_, { attributes }) => attributes });
const marking = (name) => (call, next) => {
  call.context.attributes.marks = [...(call.context.attributes.marks ?? []), name];
  return next(call);
};
function silenced(object, name) {
  const spy = vi.spyOn(object, name).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy;
}

describe("on a guarded HTTP server's port", () => {
  const middleware = [marking('http')];
  const endpoints = [
    { path: '/open', evaluator: router({}) },
    { path: '/admin', evaluator: api, middleware: [marking('admin')] },
  ];

  it.each([
    [true, '/a', api, { middleware }, {}],
    [true, '/b', api, { validators: [() => false] }, {}],
    [true, '/c', endpoints, {}, {}],
    [true, '/other', [{ path: '/other', evaluator: router({}), middleware }], {}, {}],
    [false, '/public', [...endpoints, { path: '/public', evaluator: api }], {}, {}],
    [false, '/d', api, {}, {}],
    [false, '/e', api, { middleware }, { middleware }],
    [false, '/f', api, { middleware }, { inherit: false }],
    [false, '/g', api, { middleware }, { inherit: true }],
    [false, '/h', api, { middleware }, { checkConnection: () => false }],
  ])('a warning is given (%s) for the server on %s', (warns, path, service, httpOptions, options) => {
    const warn = silenced(process, 'emitWarning');
    new WebSocketServer(api, { server: new HttpServer(service, httpOptions), path, ...options });
    expect(warn.mock.calls.map(([message]) => message)).toEqual(
      warns ? [expect.stringContaining('inherit: true')] : [],
    );
  });

  it("inherit runs the server's middleware, its endpoint's and then its own, under its validators and limits", async () => {
    const validators = [({ params }) => params?.[0] !== 'bad'];
    const server = closing(
      await new HttpServer(endpoints, { middleware, validators, limits: { maxDepth: 4 } }).listen(),
    );
    const { url } = new WebSocketServer(api, { server, inherit: true, middleware: [marking('own')] });
    const client = closing(connect(url));
    expect(await client.call('attributes')).toEqual({ marks: ['http', 'admin', 'own'] });
    await expect(client.call('attributes', ['bad'])).rejects.toMatchObject({ code: -32600 });
    await expect(client.call('attributes', [[[[[1]]]]])).rejects.toThrow('maxDepth');
  });

  it('inherit needs a server', () => {
    expect(() => new WebSocketServer(api, { inherit: true })).toThrow('needs server');
  });
});

describe.each(['ws', 'tcp'])('checkConnection on %s', (scheme) => {
  const start = async (checkConnection, service = api) =>
    closing(await serve(service, `${scheme}://127.0.0.1:0`, { checkConnection, middleware: [marking('call')] }));

  it("runs once, and seeds each call's attributes afresh", async () => {
    const check = vi.fn(async ({ remote, socket }) => ({ same: remote === `127.0.0.1:${socket.remotePort}` }));
    const client = closing(connect((await start(check)).url));
    const expected = { same: true, marks: ['call'] };
    expect(await Promise.all([client.call('attributes'), client.call('attributes')])).toEqual([expected, expected]);
    expect(check).toHaveBeenCalledOnce();
  });

  it.each([
    ['false', () => false, 401, 'refused'],
    ['nothing', () => {}, 401, 'refused'],
    ['a thrown RpcError', () => Promise.reject(new RpcError(7, 'Wrong floor')), 403, 'Wrong floor'],
    ['a returned RpcError', () => new RpcError(ErrorCode.Busy, 'Full', { retryAfter: 1500 }), 429, 'Full'],
    ['text', () => 'ann', 500, 'Internal error'],
    ['a crash', () => Promise.reject(new Error('hunter2')), 500, 'Internal error'],
  ])('refuses on %s, and nothing runs', async (_, check, status, why) => {
    const logged = silenced(console, 'error');
    const run = vi.fn();
    const server = await start(check, router({ run }));
    server.on('connected', run);
    const error = await connect(server.url)
      .call('run')
      .catch((thrown) => thrown);
    expect(error.message).toContain(why);
    expect(error).toMatchObject(scheme === 'ws' ? { status, sent: false } : { ran: false });
    expect([run.mock.calls.length, logged.mock.calls.length]).toEqual([0, status === 500 ? 1 : 0]);
  });

  it('lets nobody in once the server has closed', async () => {
    let admit = null;
    const server = await start(() => new Promise((resolve) => (admit = resolve)));
    const call = connect(server.url)
      .call('attributes')
      .catch((error) => error);
    await expect.poll(() => admit).not.toBeNull();
    await Promise.all([once(server, 'closing'), server.close({ grace: 20 })]);
    admit(true);
    expect(await call).toMatchObject({ name: 'TransportError' });
    expect(server.peers).toEqual([]);
  });

  it('is not lost to a slip in its name', async () => {
    await expect(serve(api, `${scheme}://127.0.0.1:0`, { checkConection: () => false })).rejects.toThrow(
      '"checkConnection"',
    );
  });
});
