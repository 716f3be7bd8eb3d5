import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { method, router, serve } from 'trunkline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { closing } from '../support/cleanup.ts';
import { project, run } from './command.ts';

const STRANGER = JSON.stringify({
  openrpc: '1.2.6',
  methods: [
    {
      name: 'pets\x1b[2J',
      params: [{ $ref: '#/components/contentDescriptors/Kind' }],
      result: { name: 'pets', schema: { type: 'array', items: { $ref: '#/components/schemas/Pet' } } },
    },
  ],
  components: {
    contentDescriptors: { Kind: { name: 'kind', schema: { enum: ['cat', 'dog'] } } },
    schemas: { Pet: { type: 'object' } },
  },
});

const ENDPOINTS = `
import { method, router } from 'trunkline';
console.log('loading');
export default [
  { path: '/open', evaluator: router({ ping: () => 1 }) },
  { path: '/own', context: 'private', evaluator: router({ get: () => 1, raw: method({ inherit: false }, () => 1) }) },
];`;

const cells = (table) =>
  table
    .trimEnd()
    .split('\n')
    .map((row) => row.split(/ {2,}/));

describe('trunkline describe', { timeout: 90_000 }, () => {
  test("prints a server's methods as a table, and its document with --json", async () => {
    const params = z.object({ a: z.number(), b: z.string().optional() });
    const api = router({
      add: method({ params, result: z.number(), contexts: 'math' }, () => 1),
      ticks: method({ params: z.object({}), result: z.string() }, async function* () {}),
    });
    const { url } = closing(await serve(api, 'tcp://127.0.0.1:0'));
    expect(cells((await run(['describe', url])).stdout)).toEqual([
      ['ENDPOINT', 'METHOD', 'SIGNATURE', 'CONTEXTS'],
      ['/', 'add', '(a: number, b?: string) => number', 'math, default'],
      ['/', 'ticks', '() => stream of string', 'default'],
    ]);
    expect(JSON.parse((await run(['describe', url, '--json'])).stdout)).toEqual(await api.describe({}));
  });

  test("lists a module's endpoints with their contexts, and needs --endpoint to pick a document", async () => {
    const cwd = project({ 'site.mjs': ENDPOINTS });
    const rows = cells((await run(['describe', 'site.mjs'], { cwd })).stdout).slice(1);
    expect(rows.map(([path, name, , contexts]) => [path, name, contexts])).toEqual([
      ['/open', 'ping', 'default'],
      ['/own', 'get', 'private, default'],
      ['/own', 'raw', 'default'],
    ]);
    const unsure = await run(['describe', 'site.mjs', '--json'], { cwd });
    expect(unsure).toMatchObject({ code: 2, stderr: expect.stringContaining('--endpoint: /open, /own') });
    const { stdout } = await run(['describe', 'site.mjs', '--json', '--endpoint', '/open/'], { cwd });
    expect(JSON.parse(stdout).methods).toMatchObject([{ name: 'ping' }]);
    const own = await run(['describe', 'site.mjs', '--json', '--endpoint', '/own'], { cwd });
    expect(JSON.parse(own.stdout).methods[0]['x-contexts']).toEqual(['private', 'default']);
  });

  test("follows the $refs of a stranger's file, whose names cannot steer the terminal", async () => {
    const { stdout } = await run(['describe', 'pets.json'], { cwd: project({ 'pets.json': STRANGER }) });
    expect(cells(stdout)[1]).toEqual(['/', 'pets\\u001b[2J', '(kind?: "cat" | "dog") => Pet[]']);
  });

  test('reads YAML whatever the case of its extension, and refuses a method with no name', async () => {
    const cwd = project({ 'API.YAML': 'methods:\n  - name: ping\n', 'bad.yml': 'methods:\n  - params: []\n' });
    expect(cells((await run(['describe', 'API.YAML'], { cwd })).stdout)[1][1]).toBe('ping');
    expect(await run(['describe', 'bad.yml'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Expected a name for method 1'),
    });
  });

  test("keeps the text of a file's numbers, and shows rest params", async () => {
    const cwd = project({
      'api.yaml': `info: { version: 1.10 }
methods:
  - name: sum
    params: [{ name: first, required: true, schema: { const: 12345678901234567890 } }]
    x-params: { type: array, items: [{}], additionalItems: { type: number } }`,
    });
    expect((await run(['describe', 'api.yaml', '--json'], { cwd })).stdout).toContain('"version": 1.10');
    const [, row] = cells((await run(['describe', 'api.yaml'], { cwd })).stdout);
    expect(row[2]).toBe('(first: 12345678901234567890, ...number[]) => void');
  });

  test('says so when a server has discovery turned off', async () => {
    const { url } = closing(await serve(router({}), 'tcp://127.0.0.1:0', { discovery: false }));
    expect(await run(['describe', url])).toMatchObject({ code: 1, stderr: expect.stringContaining('discovery is on') });
  });
});

describe('trunkline generate client', { timeout: 90_000 }, () => {
  test('gives the same client from a published document and from a copy saved as UTF-16', async () => {
    const server = createServer((_, response) => response.end(STRANGER));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const { stdout } = await run(['generate', 'client', `http://127.0.0.1:${server.address().port}/openrpc.json`]);
    expect(stdout).toContain('export function createClient');
    const cwd = project({ 'pets.json': Buffer.from(`\uFEFF${STRANGER}\r\n`, 'utf16le') });
    await run(['generate', 'client', 'pets.json', '--output', 'client.ts'], { cwd });
    expect(readFileSync(join(cwd, 'client.ts'), 'utf8')).toBe(stdout);
  });

  test('follows $refs to sibling files, on disk and on the same server, and warns of one that it cannot', async () => {
    const files = {
      'api/main.json': JSON.stringify({
        methods: [{ $ref: 'methods/get.json' }, { name: 'lost', result: { schema: { $ref: 'gone.json#/X' } } }],
        components: { schemas: { Id: { type: 'integer' } } },
      }),
      'api/methods/get.json': JSON.stringify({
        name: 'get',
        params: [{ name: 'id', required: true, schema: { $ref: '../main.json#/components/schemas/Id' } }],
        result: { schema: { $ref: '../../all%20types.json#/Pet' } },
      }),
      'all types.json': '{"Pet": {"properties": {"id": {"$ref": "#/Id"}}}, "Id": {"enum": [1.10, 9007199254740993]}}',
    };
    const server = createServer(({ url }, response) => {
      const text = files[decodeURIComponent(url.slice(1))];
      response.writeHead(text ? 200 : 404).end(text);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const cwd = project(files);
    for (const source of ['api/main.json', `http://127.0.0.1:${server.address().port}/api/main.json`]) {
      const { code, stdout, stderr } = await run(['generate', 'client', source], { cwd });
      expect(stdout).toMatch(/type Id = number;.*type Pet = \{\s+id\?: Id2;.*type Id2 = 1\.10 \| 9007199254740993;/s);
      expect([code, stderr]).toEqual([
        0,
        expect.stringMatching(/^warning: .*"lost" is typed as unknown.*gone\.json.*\n$/),
      ]);
    }
    expect(cells((await run(['describe', 'api/main.json'], { cwd })).stdout)[1][2]).toBe('(id: Id) => Pet');
  });

  test('names the line of a mistake in the file', async () => {
    const cwd = project({ 'api.json': '{\n"methods": []\n"info": {}}' });
    expect(await run(['generate', 'client', 'api.json'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('api.json:3: not valid JSON'),
    });
  });
});
