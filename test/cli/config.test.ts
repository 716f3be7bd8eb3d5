import { join } from 'node:path';
import { connect } from 'trunkline';
import { XmlRpcClient } from 'trunkline/xmlrpc';
import { expect, test } from 'vitest';
import { loadService } from '../../packages/cli/src/service/load-service.ts';
import { closing } from '../support/cleanup.ts';
import { listening, project, run, start } from './command.ts';

const ONE = 'export default () => 1;';
const FILES = {
  'src/a.mjs': ONE,
  'src/old.mjs': ONE,
  'src/deep/b.cjs': 'module.exports = () => 2;',
  '[id]/c.mjs': ONE,
  '2024/d.mjs': ONE,
  'rpc.yml': 'routed: { controller: ./src/a.mjs }\nlisten: { controller: ./src/a.mjs }\n',
};

const load = (config, name = 'trunkline.yaml') => loadService(join(project({ ...FILES, [name]: config }), name));

test.for([
  ['handlers: src/**/*.{mjs,cjs}', ['a', 'deep.b', 'old']],
  ['handlers: src\\deep\\*.cjs', ['b']],
  ['handlers: [src/*.mjs, "!**/old.*"]', ['a']],
  ['handlers: [src, "!src/old.mjs", 2024]', ['a', 'deep.b', 'd']],
  ['handlers: "[id]"', ['c']],
  ['handlers: src/a.mjs', ['a']],
  ['routes: rpc.yml', ['routed', 'listen']],
  ['routes: .\\rpc.yml\nhandlers: 2024', ['d', 'routed', 'listen']],
  [FILES['rpc.yml'], ['routed', 'listen']],
])('the file %j serves %j', async ([config, names]) => {
  expect([...(await load(config)).served.records.keys()]).toEqual(names);
});

test.for([
  ['\nhandlers: src/*.ts', /:2: No module .* matches "src\/\*\.ts"/],
  ['handlers: ["!src/old.mjs"]', ':1: handlers needs a folder or a glob'],
  ['handlers: "src\\new"', ':1: The path "src\\new" holds a control character'],
  ['', 'is empty, and there is no handlers folder'],
  ['routes: [a.yml]', ":1: routes must be a route table's path"],
  ['routes: gone.yml', 'gone.yml does not exist'],
  ['handlers: src\nendpoints: [{ path: /, routes: rpc.yml }]', ':1: with endpoints, handlers belongs'],
  ['endpoints:\n  /a: { routes: rpc.yml }', ':1: endpoints must be a list'],
  ['endpoints:\n  - routes: rpc.yml', ':2: an endpoint needs a path'],
  ['endpoints:\n  - path: /a', ':2: the endpoint /a needs handlers or routes'],
  ['endpoints:\n  - path: /a\n    routes: rpc.yml\n    protocol: soap', ':4: protocol must be jsonrpc or xmlrpc'],
  ['endpoints:\n  - path: /a\n    middleware: auth', ':3: unknown key "middleware"'],
  ['endpoints:\n  - { path: /a, handlers: src }\n  - { path: a/, handlers: src }', ':3: two endpoints have the path'],
])('the config %j is refused, with its line', async ([config, why]) => {
  await expect(load(config)).rejects.toThrow(why);
});

test("serve and describe take a config's endpoints, and describe a route table", { timeout: 90_000 }, async () => {
  const cwd = project({
    ...FILES,
    'trunkline.yaml': `listen: http://127.0.0.1:0
endpoints:
  - { path: /rpc, handlers: src/deep, context: private }
  - { path: /RPC2, protocol: xmlrpc, routes: rpc.yml }`,
  });
  const [url] = await listening(start(['serve'], { cwd }));
  expect(await closing(connect(`${url}/rpc`)).call('b')).toBe(2);
  expect(await closing(new XmlRpcClient(`${url}/RPC2`)).call('routed')).toBe(1);
  expect((await run(['describe'], { cwd })).stdout).toMatch(/\/rpc +b .*private, default\n\/RPC2 +routed/);
  expect((await run(['describe', 'rpc.yml'], { cwd })).stdout).toContain('routed');
});

test('generate handler writes below a glob, and says if the glob leaves it out', { timeout: 90_000 }, async () => {
  const { stderr } = await run(['generate', 'handler', 'Ping'], {
    cwd: project({ 'trunkline.yaml': 'handlers: src/**/*.js' }),
  });
  expect(stderr).toMatch(/Created src\/ping\.mts\nIt is not served until/);
});
