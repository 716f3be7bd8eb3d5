import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { XmlRpcClient } from 'trunkline/xmlrpc';
import { expect, onTestFinished, test } from 'vitest';
import { closing, scratch } from '../support/cleanup.ts';
import { listening } from '../support/fake-servers.ts';
import { lacks } from '../support/programs.ts';

const CONFIG = `
[supervisord]
nodaemon = true
logfile = %(here)s/log
pidfile = %(here)s/pid
childlogdir = %(here)s
[unix_http_server]
file = %(here)s/rpc.sock
[rpcinterface:supervisor]
supervisor.rpcinterface_factory = supervisor.rpcinterface:make_main_rpcinterface
[program:idle]
command = cat
startsecs = 0
`;

test.skipIf(lacks('supervisord', 'supervisor'))("a batch gets supervisord's results as lone calls would", async () => {
  const folder = scratch();
  writeFileSync(join(folder, 'conf'), CONFIG);
  const child = spawn('supervisord', ['-c', join(folder, 'conf')], { stdio: 'ignore' });
  const ended = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const client = closing(new XmlRpcClient(`http+unix://${encodeURIComponent(join(folder, 'rpc.sock'))}/RPC2`));
  await expect.poll(() => client.call('supervisor.getProcessInfo', ['idle'])).toMatchObject({ statename: 'RUNNING' });

  expect(await client.batch([['supervisor.getAllProcessInfo']])).toMatchObject([{ result: [{ name: 'idle' }] }]);
  expect(
    await client.batch([
      ['supervisor.stopProcess', ['idle']],
      ['supervisor.getState'],
      ['supervisor.stopProcess', ['absent']],
    ]),
  ).toMatchObject([{ result: true }, { result: { statename: 'RUNNING' } }, { error: { code: 10 } }]);
});

const array = (...values) => `<array><data>${values.map((value) => `<value>${value}</value>`).join('')}</data></array>`;
async function answering(values, options) {
  const server = createServer((request, response) => {
    request.resume();
    response.end(`<methodResponse><params><param><value>${values.shift()}</value></param></params></methodResponse>`);
  });
  return closing(new XmlRpcClient(`http://${await listening(server)}`, options));
}
const results = async (client) => (await client.batch([['a'], ['b']])).map(({ result }) => result);

test('a server that has shown a bare result is known to give them', async () => {
  const doubtful = array(array('x'), array('y'));
  const client = await answering([doubtful, array(array('x'), 'y'), doubtful]);
  expect(await results(client)).toEqual(['x', 'y']);
  expect(await results(client)).toEqual([['x'], 'y']);
  expect(await results(client)).toEqual([['x'], ['y']]);
});

test('bareMulticall settles it either way', async () => {
  expect(await results(await answering([array(array('x'), array('y'))], { bareMulticall: true }))).toEqual([
    ['x'],
    ['y'],
  ]);
  await expect(results(await answering([array('x', 'y')], { bareMulticall: false }))).rejects.toThrow('not wrapped');
});

test("a reply's infinities and NaN are read, however they are spelt", async () => {
  const spellings = ['inf', '-inf', 'nan', 'Infinity', '-INF', 'NaN', '-nan', '1.5'];
  const client = await answering([array(...spellings.map((text) => `<double>${text}</double>`))]);
  expect(await client.call('a')).toEqual([
    Infinity,
    -Infinity,
    Number.NaN,
    Infinity,
    -Infinity,
    Number.NaN,
    Number.NaN,
    1.5,
  ]);
});
