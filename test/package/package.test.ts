import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { commandOf, listening, write } from '../cli/command.ts';
import { checkout, output, packCheckout } from '../support/installed.ts';
import { testBun } from './bun.ts';
import { testToolchains } from './toolchains.ts';

const SLOW = { timeout: 180_000 };
const folders = {};
let packed: Awaited<ReturnType<typeof packCheckout>>;

// One file holds every test of the package, so that it is packed and installed once.
beforeAll(async () => {
  packed = await packCheckout();
  [folders.tarball, folders.git] = await Promise.all([
    packed.install('tarball', packed.tarball),
    packed.install('git', packed.gitUrl),
  ]);
}, 900_000);

afterAll(() => packed?.remove());

const node = (cwd, ...args) => output(cwd, process.execPath, ...args);

/** Resolves with what tsc printed. Node's types are the one thing that comes from the checkout. */
function compile(cwd, ...files) {
  const flags = '--strict --noEmit --module nodenext --target es2023 --lib es2023 --types node'.split(' ');
  const tsc = join(checkout, 'node_modules/typescript/bin/tsc');
  return node(cwd, tsc, ...flags, '--typeRoots', join(checkout, 'node_modules/@types'), ...files);
}

describe.each(['tarball', 'git'])('installed from the %s', (source) => {
  let app: string;

  beforeAll(() => {
    app = join(folders[source], 'app');
    cpSync(new URL('./fixtures', import.meta.url), app, { recursive: true });
    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(checkout, 'README.md'), 'utf8'));
    write(app, { 'package.json': '{ "type": "module" }', 'readme.ts': example });
  });

  test("it runs the README's first example", SLOW, async () => {
    expect(await node(app, '--import', 'tsx', 'readme.ts')).toBe('5\n');
  });

  test.for(['worker.js', 'worker.ts', 'worker.cts'])(
    'it runs %s in a child process, with plain Node',
    SLOW,
    async (worker) => {
      expect(await node(app, 'call-worker.js', worker)).toBe('5\n');
    },
  );

  test('the types of every entry pass strict tsc, infer calls, and let Attributes be extended', SLOW, async () => {
    const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
    // The types of trunkline/otel need its optional peer, which is not installed.
    const entries = Object.keys(exports).filter((path) => !['./package.json', './otel'].includes(path));
    write(app, {
      'entries.ts': entries.map((path, n) => `export * as e${n} from 'trunkline${path.slice(1)}';\n`).join(''),
    });
    expect(await compile(app, 'readme.ts', 'types.ts', 'entries.ts')).toBe('');
  });

  test(
    'a TCP service and a worker load neither undici nor amqplib, though an HTTP call loads undici',
    SLOW,
    async () => {
      const heavy = /undici|amqplib/;
      const overTcp = JSON.parse(await node(app, 'loaded.js', 'tcp://127.0.0.1:0'));
      expect([...overTcp.service, ...overTcp.worker].filter((path) => heavy.test(path))).toEqual([]);
      const overHttp = JSON.parse(await node(app, 'loaded.js', 'http://127.0.0.1:0'));
      expect(overHttp.service).toContainEqual(expect.stringContaining('undici'));
    },
  );
});

describe('the tarball', () => {
  const check = (tool, ...args) => output(folders.tarball, join(checkout, 'test/node_modules/.bin', tool), ...args);

  test('passes publint', SLOW, async () => {
    expect(await check('publint', 'run', packed.tarball, '--strict')).toContain('All good');
  });

  test('passes Are the Types Wrong under every module resolution, node10 included', SLOW, async () => {
    expect(await check('attw', packed.tarball, '--profile', 'strict')).toContain('No problems found');
  });

  test('has a command that goes from an empty folder to a documented service and a typed client', SLOW, async () => {
    const cwd = await packed.install('empty', packed.tarball);
    const { start, run } = commandOf([join(cwd, 'node_modules/.bin/trunkline')]);
    const stdout = async (...args) => {
      const { code, stdout, stderr } = await run(args, { cwd });
      expect(code, stderr).toBe(0);
      return stdout;
    };
    await stdout('init');
    await stdout('generate', 'handler', 'GetUser');

    const server = start(['serve', '--listen', 'http://127.0.0.1:0'], { cwd });
    const pool = start(['serve', '--listen', 'tcp://127.0.0.1:0', '--workers', '2'], { cwd });
    const [[http], [tcp]] = await Promise.all([listening(server), listening(pool)]);
    expect(await stdout('call', http, 'hello', 'name=Ada')).toBe('"Hello, Ada!"\n');
    expect(await stdout('call', tcp, 'getUser')).toBe('"Hello, world!"\n');
    expect(await stdout('describe', tcp)).toMatch(/getUser.*\n(.*\n)*.*hello/);
    expect((await fetch(`${http}/doc`)).headers.get('content-type')).toContain('text/html');

    write(cwd, { 'client.mts': await stdout('generate', 'client', http) });
    expect(await compile(cwd, 'client.mts', 'handlers/hello.mts')).toBe('');

    server.child.kill('SIGTERM');
    expect(await server.exited).toBe(0);
  });
});

describe('with other toolchains, the tarball', () => {
  const folder = () => join(folders.tarball, 'toolchains');
  beforeAll(() => cpSync(new URL('./toolchains', import.meta.url), folder(), { recursive: true }));
  testToolchains(folder);
  testBun(folder);
});
