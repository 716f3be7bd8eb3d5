import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { RpcError, router, serve } from 'trunkline';
import { asDouble, asI8, XmlRpcClient, xmlRpc } from 'trunkline/xmlrpc';
import { describe, expect, onTestFinished, test } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { lacks } from '../support/programs.ts';

const here = import.meta.dirname;

async function pythonServer(encoding = 'utf-8', options = {}) {
  const child = spawn('python3', [`${here}/python_server.py`, encoding], { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  const [port] = await once(createInterface(child.stdout), 'line');
  return closing(new XmlRpcClient(`http://127.0.0.1:${port}/RPC2`, options));
}

describe.skipIf(lacks('python3'))('with Python', () => {
  test("Python's client gets every type, faults, multicall and introspection from our server", async () => {
    const api = router({
      add: ([a, b]) => a + b,
      echo: ([value]) => value,
      kinds: (params) => params.map((value) => value?.constructor.name ?? null),
      samples: () => [2 ** 31, 2n ** 63n - 1n, asDouble(2), 'a\r\nb', undefined],
      refuse() {
        throw new RpcError(42, 'No <such> post');
      },
    });
    const server = closing(await serve(api, 'http://127.0.0.1:0', { protocol: xmlRpc() }));
    const { stdout } = await promisify(execFile)('python3', [`${here}/python_client.py`, server.url]);
    expect(JSON.parse(stdout)).toEqual({
      changed: [],
      kinds: ['Number', 'Number', 'Uint8Array', 'Date', null],
      samples: ['2147483648', '9223372036854775807', '2.0', "'a\\r\\nb'", 'None'],
      fault: [42, 'No <such> post'],
      multicall: [3, [42, 'No <such> post'], [7]],
      methods: expect.arrayContaining(['add', 'system.multicall']),
      encodings: ['café ж', 'Привет', '😀'],
    });
  });

  test.each([false, true])("Python's server reads every type (apacheExtensions: %s)", async (apacheExtensions) => {
    const client = await pythonServer('utf-8', { apacheExtensions });
    const cases = [
      [7, '7'],
      [asDouble(7), '7.0'],
      [asI8(7), '7'],
      [-(2n ** 63n), '-9223372036854775808'],
      [1e21, '1e+21'],
      [5e-324, '5e-324'],
      [true, 'True'],
      [null, 'None'],
      [' a\r<&> ', "' a\\r<&> '"],
      [new Date('1998-07-17T14:08:55Z'), 'datetime.datetime(1998, 7, 17, 14, 8, 55)'],
      [Uint8Array.of(0, 255), "b'\\x00\\xff'"],
      [{ a: [1] }, "{'a': [1]}"],
    ];
    const values = cases.map(([value]) => value);
    expect(await client.call('show', values)).toEqual(cases.map(([, shown]) => shown));
  });

  test.each(['utf-8', 'utf-16', 'iso-8859-1', 'windows-1251'])('our client reads its replies in %s', async (name) => {
    const client = await pythonServer(name);
    const value = [1e100, null, 'café Привет \u0085 😀', new Date(0), new Uint8Array(200).fill(250), { a: [false] }];
    expect(await client.call('echo', [value])).toEqual(value);
  });

  test('its faults are RpcErrors, alone and in a batch', async () => {
    const client = await pythonServer();
    await expect(client.call('refuse')).rejects.toEqual(new RpcError(42, 'No <such> post'));
    expect(await client.batch([['echo', [[1]]], ['refuse']])).toMatchObject([{ result: [1] }, { error: { code: 42 } }]);
    expect(await client.call('system.listMethods')).toContain('echo');
  });
});
