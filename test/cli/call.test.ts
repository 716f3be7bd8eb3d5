import { createServer } from 'node:http';
import { createConnection } from 'node:net';
import { RpcError, router, serve } from 'trunkline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { linesOf, project, run, start } from './command.ts';

async function service(url = 'http://127.0.0.1:0') {
  const notes = [];
  const api = router({
    echo: (params) => params,
    meta: (_, { meta }) => meta,
    note: (params, { id }) => notes.push({ params, id }),
    never: () => new Promise(() => {}),
    refuse() {
      throw new RpcError(7, 'No\x1b[2J funds', { short: 5 });
    },
    async *items() {
      yield* [{ n: 1 }, null, new Uint8Array([1, 2, 3])];
      throw new RpcError(8, 'Ran dry');
    },
    async *endless() {
      for (;;) yield 'x'.repeat(1000);
    },
    async *two() {
      yield* [1, 2];
    },
  });
  return { url: closing(await serve(api, url)).url, notes };
}

/** A server that answers every request with `reply`, and keeps the bodies. */
async function stranger(reply) {
  const bodies = [];
  const server = createServer(async (request, response) => {
    bodies.push(Buffer.concat(await request.toArray()).toString());
    response.end(reply);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, bodies };
}

describe('trunkline call', { timeout: 90_000 }, () => {
  test('prints the result on stdout, and nothing else anywhere', async () => {
    const { url } = await service();
    expect(await run(['call', url, 'echo', '[2, "é"]'])).toEqual({ code: 0, stdout: '[2,"é"]\n', stderr: '' });
  });

  test('keeps every digit of a big integer both ways, and sends plain JSON-RPC with --no-stream', async () => {
    const { url, bodies } = await stranger('{"jsonrpc":"2.0","id":1,"result":[-12345678901234567891]}');
    const { stdout } = await run(['call', url, 'get', 'id=9007199254740993', '--no-stream']);
    expect(stdout).toBe('[-12345678901234567891]\n');
    expect(bodies).toEqual(['{"jsonrpc":"2.0","method":"get","params":{"id":9007199254740993},"id":1}']);
  });

  test.for(['http', 'tcp'])('prints a stream over %s as NDJSON, up to its error', async (scheme) => {
    const { url } = await service(`${scheme}://127.0.0.1:0`);
    const { code, stdout, stderr } = await run(['call', url, 'items']);
    expect(linesOf(stdout)).toEqual([{ n: 1 }, null, 'AQID']);
    expect({ code, stderr }).toEqual({ code: 1, stderr: 'error 8: Ran dry\n' });
  });

  test('stops quietly when its reader leaves', async () => {
    const running = start(['call', (await service()).url, 'endless']);
    running.child.stdout.once('data', () => running.child.stdout.destroy());
    expect({ code: await running.exited, stderr: running.stderr }).toEqual({ code: 0, stderr: '' });
  });

  test('sends a notification and prints nothing', async () => {
    const { url, notes } = await service('tcp://127.0.0.1:0');
    expect(await run(['call', url, 'note', 'a=1', '--notify'])).toEqual({ code: 0, stdout: '', stderr: '' });
    await expect.poll(() => notes).toEqual([{ params: { a: 1 }, id: undefined }]);
  });

  test('sends headers, and takes the token from --token before the environment', async () => {
    const { url } = await service();
    const env = { TRUNKLINE_TOKEN: 'from-env' };
    const meta = async (...flags) => JSON.parse((await run(['call', url, 'meta', ...flags], { env })).stdout);
    expect(await meta('-H', 'X-A: b:c', '--header', 'x-d:e')).toMatchObject({
      authorization: 'Bearer from-env',
      'x-a': 'b:c',
      'x-d': 'e',
    });
    expect(await meta('--token', 'from-flag')).toMatchObject({ authorization: 'Bearer from-flag' });
  });

  test('speaks XML-RPC', async () => {
    const value = '<params><param><value><int>5</int></value></param></params>';
    const { url, bodies } = await stranger(`<?xml version="1.0"?><methodResponse>${value}</methodResponse>`);
    expect(await run(['call', url, 'add', '[2, 3]', '--xmlrpc'])).toEqual({ code: 0, stdout: '5\n', stderr: '' });
    expect(bodies[0]).toContain('<methodName>add</methodName>');
  });

  test("keeps every number's text in params, results and error data", async () => {
    const numbers = '[1.10,1234e56,0.12345678901234567890123,2.0,-0,1E+2,"1.10"]';
    const { url, bodies } = await stranger(`{"jsonrpc":"2.0","id":1,"result":${numbers}}`);
    expect((await run(['call', url, 'm', 'v=1.10', 'c=1234e56', `all=${numbers}`])).stdout).toBe(`${numbers}\n`);
    expect(bodies[0]).toContain(`{"v":1.10,"c":1234e56,"all":${numbers}}`);
    const failing = await stranger('{"jsonrpc":"2.0","id":1,"error":{"code":1,"message":"No","data":[2.50]}}');
    expect((await run(['call', failing.url, 'm'])).stderr).toBe('error 1: No\n[\n  2.50\n]\n');
    const { stdout } = await run(['batch', failing.url, '-'], { input: '{"method":"m","params":[3.0],"id":1.10}' });
    expect(stdout).toBe('{"id":1.10,"error":{"code":1,"message":"No","data":[2.50]}}\n');
    expect(failing.bodies.at(-1)).toContain('"params":[3.0]');
  });

  test("keeps a double's digits in XML-RPC, both ways", async () => {
    const doubles = (...texts) => texts.map((text) => `<value><double>${text}</double></value>`).join('');
    const array = (values) => `<value><array><data>${values}</data></array></value>`;
    const reply = array(doubles('2.0', '+01.10', '0.12345678901234567890'));
    const { url, bodies } = await stranger(`<methodResponse><params><param>${reply}</param></params></methodResponse>`);
    const { stdout } = await run(['call', url, 'm', '[[2.0, 1.10, 1e3, -12.5e-3, 2]]', '--xmlrpc']);
    expect(stdout).toBe('[2.0,1.10,0.12345678901234567890]\n');
    expect(bodies[0]).toContain(array(`${doubles('2.0', '1.10', '1000.0', '-0.0125')}<value><int>2</int></value>`));
  });

  test('reads params from a file and from stdin', async () => {
    const { url } = await service();
    const cwd = project({ 'p.json': Buffer.from('\uFEFF{\r\n "name": "Zoë"\r\n}\r\n', 'utf16le') });
    expect((await run(['call', url, 'echo', '@p.json'], { cwd })).stdout).toBe('{"name":"Zoë"}\n');
    expect((await run(['call', url, 'echo', '-'], { input: '\uFEFF[1]' })).stdout).toBe('[1]\n');
  });

  test('goes through --proxy, and refuses a server that would go round it', async () => {
    const asked = [];
    const proxy = createServer((request, response) => {
      asked.push([request.method, request.url, request.headers['proxy-authorization']]);
      response.end(request.method === 'GET' ? '{"methods":[]}' : '{"jsonrpc":"2.0","id":1,"result":"proxied"}');
    });
    const sockets = await service('ws://127.0.0.1:0');
    proxy.on('connect', (request, socket) => {
      asked.push([request.method, request.url]);
      const onward = createConnection(Number(new URL(sockets.url).port), '127.0.0.1').on('error', () => {});
      socket.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void proxy.close());
    const flag = ['--proxy', `http://a:b@127.0.0.1:${proxy.address().port}`];
    const { url } = await service();
    expect((await run(['call', url, 'echo', ...flag])).stdout).toBe('"proxied"\n');
    expect((await run(['describe', `${url}/api.json`, ...flag])).code).toBe(0);
    expect((await run(['call', sockets.url, 'echo', '[1]', ...flag])).stdout).toBe('[1]\n');
    expect(asked).toEqual([
      ['POST', `${url}/`, 'Basic YTpi'],
      ['GET', `${url}/api.json`, 'Basic YTpi'],
      ['CONNECT', new URL(sockets.url).host],
    ]);
    const direct = await run(['call', (await service('tcp://127.0.0.1:0')).url, 'echo', ...flag]);
    expect(direct).toMatchObject({ code: 2, stderr: expect.stringContaining('--proxy works only') });
  });

  test('exits with 1 for an RPC error, whose text cannot steer the terminal', async () => {
    expect(await run(['call', (await service()).url, 'refuse'])).toEqual({
      code: 1,
      stdout: '',
      stderr: 'error 7: No\\u001b[2J funds\n{\n  "short": 5\n}\n',
    });
  });

  test('exits with 3 when time runs out or the server is down', async () => {
    const late = await run(['call', (await service()).url, 'never', '--timeout', '50']);
    expect(late).toMatchObject({ code: 3, stderr: expect.stringContaining('--timeout') });
    const server = await serve(router({}), 'tcp://127.0.0.1:0');
    await server.close();
    expect(await run(['call', server.url, 'add'])).toEqual({
      code: 3,
      stdout: '',
      stderr: `error: Cannot reach ${server.url} for "add": connection refused. Is the server running?\n`,
    });
  });

  test.for([
    [['echo', '[1,'], 'not valid JSON'],
    [['echo', '--header', 'secret'], "'name: value'"],
    [['echo', '--timeout', '5s'], 'whole number'],
    [[], "missing required argument 'method'"],
  ])('exits with 2 and no stack trace for %j', async ([args, words]) => {
    const { code, stdout, stderr } = await run(['call', (await service()).url, ...args]);
    expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(words) });
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
