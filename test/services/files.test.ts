import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { discover, loadRoutes } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import { describe, expect, it } from 'vitest';
import { scratch } from '../support/cleanup.ts';

const fixtures = fileURLToPath(new URL('./fixtures', import.meta.url));
const contextsOf = (api) => Object.fromEntries([...api.records].map(([name, { contexts }]) => [name, contexts]));

function folderWith(files) {
  const cwd = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return cwd;
}

describe('discover', () => {
  it('loads maps, names a lone function by its path, and skips other files', async () => {
    const cwd = folderWith({
      'h/map.mjs': 'export default { one: () => 1 }; export const helper = () => 0',
      'h/math/two.cjs': 'module.exports = () => 2',
      'h/support.mjs': 'export function helper() {}; export default class Store {}',
      'h/map.test.mjs': 'throw new Error()',
      'h/old.mjs': 'throw new Error()',
      'h/notes.txt': '',
    });
    const api = await discover(['h/**', '!**/old.*'], { cwd });
    expect([...api.records.keys()]).toEqual(['one', 'math.two']);
    expect(await new MemoryClient(api).call('math.two')).toBe(2);
  });

  it('names both files of a duplicate, a file that fails, and a glob that finds nothing', async () => {
    const same = 'export default { same() {} }';
    const cwd = folderWith({ 'a.mjs': same, 'b.mjs': same, 'broken.cjs': 'throw new Error("Oops")' });
    await expect(discover('*.mjs', { cwd })).rejects.toThrow(/"same": in .*a\.mjs and in .*b\.mjs/);
    await expect(discover('*.cjs', { cwd })).rejects.toThrow('broken.cjs: Oops');
    await expect(discover('*.ts', { cwd })).rejects.toThrow('matches "*.ts"');
  });
});

describe('loadRoutes', () => {
  it('joins prefixes and contexts through imports', async () => {
    const api = await loadRoutes(join(fixtures, 'rpc.yml'));
    expect(contextsOf(api)).toEqual({
      'prefix/annotation/sub': ['private', 'default'],
      'own.add': ['own', 'private', 'default'],
      alone: ['own', 'default'],
      bare: ['private'],
    });
    const client = new MemoryClient(api);
    expect(await client.call('prefix/annotation/sub', { a: 5, b: 3 })).toBe(2);
    expect(await client.call('own.add', [5, 3])).toBe(8);
  });

  it('takes a plain object, named controllers and directories', async () => {
    const cwd = folderWith({ 'more/a.mjs': 'export default () => 1', 'more/b.yml': 'b: { controller: ./a.mjs }' });
    class Blog {
      get(id) {
        return id;
      }
    }
    const table = {
      ping: { controller: () => 'pong' },
      post: { controller: 'blog::get', method: 'post/{id}' },
      all: { resource: 'more', prefix: 'all.' },
      some: { resource: 'more', type: 'yaml' },
      inline: { resource: { c: () => 3 } },
    };
    const api = await loadRoutes(table, { cwd, controllers: { blog: Blog } });
    expect([...api.records.keys()]).toEqual(['ping', 'post/{id}', 'all.a', 'all.b', 'b', 'c']);
    expect(await new MemoryClient(api).call('post/7')).toBe('7');
    await expect(loadRoutes({ a: { controler: 'x' } })).rejects.toThrow('routes.a.controler: ');
  });

  it.each([
    ['a:\n  controller: f\n  contxt: x', /rpc\.yml:3: .*unknown key "contxt"/],
    ['\na:\n  method: b', /rpc\.yml:2: "a" needs a controller/],
    ['a:\n  controller: toString', /rpc\.yml:2: .*no controller "toString". It has: f/],
    ['a:\n  controller: ./gone.ts#x', /rpc\.yml:2: .*gone\.ts does not exist/],
    ['a:\n  controller: f\n  inherit: no', /rpc\.yml:3: .*true or false/],
    ['a:\n  resource: loop.yml', /loop\.yml:3: The import is circular: .*rpc\.yml → .*loop\.yml → .*rpc\.yml/],
    ['a:\n  resource: gone.yml', /rpc\.yml:2: .*does not exist/],
    ['a: { controller: f }\nb: { controller: f, method: a }', /"a": in .*rpc\.yml:1 and in .*rpc\.yml:2/],
    ['', /rpc\.yml:1: The route table is empty/],
    ['- a', /rpc\.yml:1: A route table must map/],
  ])('names the file and line of the mistake in %j', async (text, message) => {
    const cwd = folderWith({ 'rpc.yml': text, 'loop.yml': '\nback:\n  resource: rpc.yml' });
    await expect(loadRoutes('rpc.yml', { cwd, controllers: { f() {} } })).rejects.toThrow(message);
  });

  const text = '\uFEFFgrüß:\r\n  controller: f\r\n  context: [own]\r\n';
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
  ])('reads %s with a BOM and CRLF', async (_, bytes) => {
    const api = await loadRoutes('rpc.yml', { cwd: folderWith({ 'rpc.yml': bytes }), controllers: { f() {} } });
    expect(contextsOf(api)).toEqual({ grüß: ['own', 'default'] });
  });
});

it('names the file and line of a placeholder that is not a whole segment', async () => {
  const cwd = folderWith({ 'rpc.yml': '# Routes\nget: { controller: get, method: "p-{id}" }' });
  await expect(loadRoutes('rpc.yml', { cwd, controllers: { get() {} } })).rejects.toThrow(
    /rpc\.yml:2: .*whole segment/,
  );
});

describe('a route table as people write it', () => {
  const load = (table, files = {}) =>
    loadRoutes('rpc.yml', { cwd: folderWith({ 'rpc.yml': table, ...files }), controllers: { f: () => 1 } });

  it('keeps the text of names that look like numbers, booleans or null', async () => {
    const names = ['010', '10', '2.50', '2.5', '0x1F', '1e3', 'null', '~', 'True', '.inf'];
    const table = names.map((name) => `${name}: { controller: f }\n`).join('');
    const api = await load(`${table}last: { controller: f, method: 3.10, context: 01 }`);
    expect([...api.records.keys()].sort()).toEqual([...names, '3.10'].sort());
    expect(api.records.get('3.10').contexts).toEqual(['01', 'default']);
    await expect(load('7: { controller: f }\n"7": { controller: f }')).rejects.toThrow(/rpc.yml:2: .*unique/);
    await expect(load('a: { controller: f }\n1.10: { contrller: f }')).rejects.toThrow('rpc.yml:2: "1.10"');
  });

  it('refuses an option whose loss would leave its routes unguarded', async () => {
    await expect(loadRoutes({}, { auth: () => false })).rejects.toThrow('loadRoutes() has no option "auth"');
  });

  it('merges keys from an anchor', async () => {
    const api = await load('a: &a { controller: f, context: x }\nb: { <<: *a, inherit: false }');
    expect(contextsOf(api).b).toEqual(['x', 'default']);
  });

  it('takes Windows paths', async () => {
    const api = await load("a:\n  controller: .\\src\\a.mjs#one\nb: { resource: 'src\\more\\b.yml' }", {
      'src/a.mjs': 'export const one = () => 1',
      'src/more/b.yml': 'b:\n  controller: ..\\a.mjs#one',
    });
    expect([...api.records.keys()]).toEqual(['a', 'b']);
  });

  it('keeps no-break spaces in text, and passes over those that trail', async () => {
    const api = await load(
      '# a\u00a0note\na:\u00a0\n  controller: f\u00a0\n\u00a0\n  context: [x\u00a0y, "\u00a0z"]\n  method: \u00a0b',
    );
    expect(contextsOf(api)).toEqual({ b: ['x\u00a0y', '\u00a0z', 'default'] });
  });

  it.each([
    ['a:\n\u00a0\u00a0controller: f', /:2: .*no-break space \(U\+00A0\)/],
    ['a:\n  controller:\u00a0f', /:2: .*no-break space/],
    ['a:\n  controller: f\n  context:\n    -\u00a0x', /:4: .*no-break space/],
    ['a: { controller:\u00a0f }', /:1: .*no-break space/],
    ['a:\n\u3000controller: f', /:2: .*U\+3000/],
    ['```yaml\na: { controller: f }\n```\n', /:1: .*Markdown code fence/],
    ['a: { controller: f }\n```\n', /:2: .*Markdown code fence/],
    ['a: { controller: f }\n---\n', /:2: .*trailing ---/],
    ['a: { controller: f }\n---\nb: { controller: f }', /:2: .*second YAML document.*Join/],
    ['a: { controller: ".\\src\\a.mjs" }', /:1: .*Windows path in single quotes/],
    ['a: { controller: ".\\blog.mjs" }', /:1: .*Windows path in single quotes/],
  ])('names the cause of the trouble in %j', async (table, cause) => {
    await expect(load(table)).rejects.toThrow(cause);
  });
});
