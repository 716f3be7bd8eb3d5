import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { connect, method, RpcError, router, serve, service } from 'trunkline';
import { openRpcDocument } from 'trunkline/openrpc';
import ts from 'typescript';
import { describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { generateClient } from '../../packages/cli/src/client-generator/index.ts';
import { closing, scratch } from '../support/cleanup.ts';
import library from './fixtures/library.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { options } = ts.convertCompilerOptionsFromJson(
  ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config.compilerOptions,
  root,
);

/** Writes a document's client, and `usage` beside it. Returns the compiler's complaints about the two, under `strict`. */
function compile(document, usage = '') {
  const folder = scratch();
  const files = [join(folder, 'client.mts'), join(folder, 'usage.mts')];
  writeFileSync(files[0], generateClient(document));
  writeFileSync(
    files[1],
    `import { createClient } from './client.mts';\ntype Client = ReturnType<typeof createClient>;\nexport const run = async (client: Client) => {\n${usage}\n};`,
  );
  const program = ts.createProgram(files, {
    ...options,
    noUnusedLocals: true,
    pathsBasePath: root,
    typeRoots: [join(root, 'node_modules/@types')],
  });
  const complaints = files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(
      ({ file, start, messageText }) =>
        `${ts.flattenDiagnosticMessageText(messageText, ' ')} at ${file.text.slice(start, start + 80)}`,
    );
  return { complaints, files };
}

const ref = (name) => ({
  $ref: `#/components/schemas/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`,
});
const returning = (name, schema) => ({ name, params: [], result: { name: 'result', schema } });

describe('a generated client', { timeout: 120_000 }, () => {
  it('calls a real server, with params and results typed as the server takes and gives them', async () => {
    const server = closing(await serve(library, 'tcp://127.0.0.1:0'));
    const { complaints, files } = compile(
      await closing(connect(server.url)).call('rpc.discover'),
      `const titles: string[] = [
        (await client.api.books.get({ id: 1 })).title,
        (await client.call('books.get', [2, 'fr'])).title,
        ...(await client.api.books.search({ text: 'Mid' })).map(({ title }) => title),
      ];
      const numbers: number[] = [
        await client.api.fines.quote([3]),
        await client.api.fines.total([1, 2, 4]),
        await client.api.shelves.count({ label: 'a', shelves: [{ label: 'b', shelves: [{ label: 'c' }] }] }),
      ];
      for await (const book of client.stream('books.export')) numbers.push(book.id);
      const echoes = [await client.api.echo(), await client.api.echo([1]), await client.api.echo({ a: 1 })];
      void (async () => {
        // @ts-expect-error
        await client.call('books.burn');
        // @ts-expect-error
        await client.api.books.get({ id: '1' });
        // @ts-expect-error
        await client.api.books.search(['Mid']);
        // @ts-expect-error
        await client.api.fines.quote({ arg1: 3 });
        // @ts-expect-error
        await client.api.shelves.count({ label: 'a', shelves: [{ label: 'b', shelves: [{ label: 3 }] }] });
        // @ts-expect-error
        (await client.api.books.get([1])).author;
      });
      return { titles, numbers, echoes };`,
    );
    expect(complaints).toEqual([]);
    const [{ createClient }, { run }] = await Promise.all(files.map((file) => import(file)));
    expect(await run(closing(createClient(server.url)))).toEqual({
      titles: ['Middlemarch', 'Persuasion', 'Middlemarch'],
      numbers: [6, 7, 3, 1, 2],
      echoes: [null, [1], { a: 1 }],
    });
  });

  it('calls a route by a name with its placeholders filled in', async () => {
    const definition = { params: z.object({ id: z.string(), loud: z.boolean() }), result: z.string() };
    const blog = router({
      'post/{id}': method(definition, ({ id, loud }) => `${id}${loud ? '!' : ''}`),
      'post/all': () => [],
    });
    const { complaints, files } = compile(
      openRpcDocument(blog),
      `// @ts-expect-error
      void (() => client.call('page/7', { loud: true }));
      return (await client.call('post/7', { loud: true })).trim();`,
    );
    expect(complaints).toEqual([]);
    const [{ createClient }, { run }] = await Promise.all(files.map((file) => import(file)));
    const server = closing(await serve(blog, 'tcp://127.0.0.1:0'));
    expect(await run(closing(createClient(server.url)))).toBe('7!');
  });

  it("follows a stranger's $refs to methods, params, results, errors and schemas", () => {
    const document = {
      methods: [
        { $ref: '#/x-methods/0' },
        {
          name: 'evaluate',
          params: [
            { name: 'a', schema: true },
            { name: 'b', required: true, schema: ref('Mode') },
          ],
        },
      ],
      'x-methods': [
        {
          name: 'get_pet',
          deprecated: true,
          params: [{ $ref: '#/components/contentDescriptors/Id' }],
          result: { $ref: '#/components/contentDescriptors/Pet' },
          errors: [{ $ref: '#/components/errors/Gone' }],
        },
      ],
      components: {
        errors: { Gone: { code: 410, message: 'Ran away' } },
        contentDescriptors: {
          Id: { name: 'pet-id', required: true, schema: { $ref: '#/components/schemas/Base/properties/id' } },
          Pet: { name: 'pet', schema: ref('a/b pet') },
        },
        schemas: {
          Mode: { enum: ['on', -1, null] },
          Base: { properties: { id: { type: 'integer' } }, required: ['id'] },
          'a/b pet': {
            allOf: [
              ref('Base'),
              { oneOf: [ref('Cat'), { properties: { kind: { const: 'dog' } }, required: ['kind'] }] },
            ],
          },
          Cat: {
            type: 'object',
            required: ['kind', 'toys', 'at'],
            properties: {
              kind: { const: 'cat' },
              toys: { type: 'object', additionalProperties: { type: 'array', items: { type: ['string', 'null'] } } },
              at: { prefixItems: [{ type: 'number' }], items: { type: 'string' } },
            },
          },
        },
      },
    };
    const usage = `const pet = await client.api.get_pet({ 'pet-id': (await client.api.get_pet([1])).id });
      if (pet.kind === 'cat') pet satisfies { toys: Record<string, (string | null)[]>; at: [number, ...string[]] };
      await client.notify('evaluate', { b: -1 });
      // @ts-expect-error
      await client.notify('evaluate', [1, 'off']);
      // @ts-expect-error
      pet.toys;`;
    expect(compile(document, usage).complaints).toEqual([]);
    expect(generateClient(document)).toMatch(/Error 410: Ran away\s+\* @deprecated/);
  });

  it('compiles for schemas that refer to themselves in every way', () => {
    const schemas = {
      Self: ref('Self'),
      Ping: { anyOf: [ref('Pong'), { type: 'string' }] },
      Pong: { allOf: [ref('Ping'), { properties: { ping: ref('Ping') } }] },
      Json: {
        anyOf: [{ type: 'number' }, { items: ref('Json') }, { type: 'object', additionalProperties: ref('Json') }],
      },
      List: { items: [{ type: 'number' }, ref('List')], minItems: 1, additionalItems: ref('List') },
      Deep: Array.from({ length: 5000 }).reduce((items) => ({ items }), {}),
    };
    const methods = Object.keys(schemas).map((name) => returning(name, ref(name)));
    const usage = `// @ts-expect-error
      [{ a: ['text'] }] satisfies Awaited<ReturnType<typeof client.api.Json>>;`;
    expect(compile({ methods, components: { schemas } }, usage).complaints).toEqual([]);
  });

  it('compiles, and runs nothing of the document, whatever its names and descriptions hold', async () => {
    const escapes = [
      '*/ throw 1; /*',
      '"; throw 1; "',
      '\nthrow 1',
      '\u2028throw 1',
      `\`\${1}{x}`,
      '\\',
      '\u202e',
      '\0',
    ];
    const words = [
      '',
      ' ',
      '1st',
      'class',
      'default',
      'yield',
      'let',
      'static',
      'interface',
      'infer',
      'package',
      'eval',
      'new',
      'this',
      'readonly',
      'string',
      '__proto__',
      'constructor',
      'then',
      '~methods',
    ];
    const clashes = [
      'Api',
      'api',
      'Client',
      'Methods',
      'URL',
      'Typed',
      'AsyncIterable',
      'Array',
      'a.b',
      'a',
      'a_b',
      '名前',
      '😀',
    ];
    const random = fc.sample(fc.string({ unit: 'binary' }), { numRuns: 30, seed: 1 });
    const texts = [...new Set([...escapes, ...words, ...clashes, ...random, '@ts-expect-error', '@ts-nocheck'])];
    const about = (text) => ({ summary: text, description: text });
    const methodOf = (text, name) => ({
      name,
      ...about(text),
      params: [
        { name: text, ...about(text), schema: ref(text) },
        { name: `${text}-`, schema: {} },
      ],
      result: { name: text, schema: { items: ref(text) } },
      errors: [{ code: 1, message: text }],
      'x-stream': true,
    });
    const schemaOf = (text) => ({ ...about(text), properties: { [text]: { ...about(text), enum: [text] } } });
    const { complaints, files } = compile(
      {
        info: { title: escapes.join(''), description: texts.join('\n') },
        methods: texts.flatMap((text) => [
          methodOf(text, text),
          { ...methodOf(text, `route/${text}/{id}`), 'x-placeholders': ['id'] },
          returning(`remote ${text}`, { $ref: `other.json#${text}` }),
        ]),
        components: { schemas: Object.fromEntries(texts.map((text) => [text, schemaOf(text)])) },
      },
      texts.map((text) => `await client.call(${JSON.stringify(text)});`).join('\n'),
    );
    expect(complaints).toEqual([]);
    expect(Object.keys(await import(files[0]))).toEqual(['createClient']);
  });

  it("narrows declared errors by their code, and attempts them on a stranger's server", async () => {
    const errors = [
      {
        code: 404,
        message: 'No such order',
        data: { 'x-data-schema': { properties: { id: { type: 'string' } }, required: ['id'] } },
      },
      { code: 409, message: 'Locked', data: { id: 'only an example' } },
    ];
    const document = {
      methods: [{ ...returning('get', { type: 'number' }), params: [{ name: 'code', schema: {} }], errors }],
    };
    const { complaints, files } = compile(
      document,
      `const { result, error } = await client.attempt('get', [404]);
      result satisfies number | undefined;
      // @ts-expect-error
      void (error?.code === 500);
      // @ts-expect-error
      void (error?.code === 409 && error.data.id);
      return [error?.code === 404 && error.data.id.trim(), await client.attempt('get', [500]).catch(() => 'rejected')];`,
    );
    expect(complaints).toEqual([]);
    const [{ createClient }, { run }] = await Promise.all(files.map((file) => import(file)));
    const stranger = { evaluate: (_, [code]) => Promise.reject(new RpcError(code, 'No', { id: 'a' })) };
    const server = closing(await serve(stranger, 'tcp://127.0.0.1:0'));
    expect(await run(closing(createClient(server.url)))).toEqual(['a', 'rejected']);
  });

  it("takes a service's rest params, and the data of a router's declared errors", () => {
    class Maths {
      sum(first, ...others) {
        return first + others.length;
      }
      count(...all) {
        return all.length;
      }
    }
    const errors = [{ code: 404, message: 'Gone', data: z.object({ id: z.string() }) }];
    const api = router([service('maths', new Maths()), { get: method({ errors }, () => 1) }]);
    const usage = `await Promise.all([client.api.maths.sum([1, 2, 3]), client.api.maths.sum({ first: 1 })]);
      await Promise.all([client.api.maths.count(), client.api.maths.count([1, 2])]);
      // @ts-expect-error
      await client.api.maths.sum([]);
      (await client.attempt('get')).error?.data.id.trim();`;
    expect(compile(openRpcDocument(api), usage).complaints).toEqual([]);
  });

  it('takes empty params, open lists and rest params, and keeps what any branch requires', () => {
    const text = { type: 'string' };
    const taking = (name, schema) => ({ name, params: [{ name: 'x', required: true, schema }] });
    const methods = [
      { name: 'none', params: [] },
      { name: 'named', params: [], paramStructure: 'by-name' },
      returning('list', { type: 'array', items: [text] }),
      taking('one', { items: [text], additionalItems: false }),
      taking('pair', { items: [text, { type: 'number' }] }),
      taking('closed', { items: [text, text], maxItems: 2 }),
      returning('branch', { allOf: [ref('Loose'), { required: ['id'] }] }),
      returning('parent', { required: ['id'], allOf: [ref('Loose')] }),
      returning('maybe', { type: ['object', 'null'], properties: { id: text }, allOf: [{ required: ['id'] }] }),
      taking('either', { properties: { a: text, b: text }, oneOf: [{ required: ['a'] }, { required: ['b'] }] }),
      taking('map', { type: 'object', required: ['id'], additionalProperties: text }),
      {
        ...taking('rest', text),
        paramStructure: 'either',
        'x-params': { type: 'array', items: [text], minItems: 1, additionalItems: { type: 'number' } },
      },
    ];
    const refused = (line) => `// @ts-expect-error\n${line}`;
    const usage = [
      `await Promise.all([client.call('none'), client.call('none', []), client.call('none', {}), client.call('named', {})]);`,
      refused(`await client.call('none', [1]);`),
      refused(`await client.call('named', { a: 1 });`),
      `const list: string[] = await client.api.list(); [] satisfies Awaited<ReturnType<typeof client.api.list>>; void list;`,
      refused(`await client.api.one([['a', 'b']]);`),
      `await client.api.pair([['a', 1, true]]);`,
      refused(`await client.api.closed([['a', 'b', 'c']]);`),
      `[(await client.api.branch()).id, (await client.api.parent()).id] satisfies string[];`,
      `const maybe = await client.api.maybe(); maybe satisfies { id: string } | null; null satisfies typeof maybe;`,
      `await client.api.either([{ b: '' }]); await client.api.map([{ id: '', more: '' }]);`,
      refused('await client.api.either([{}]);'),
      refused(`await client.api.map([{ more: '' }]);`),
      `await client.api.rest(['a', 1, 2]); await client.api.rest({ x: 'a' });`,
      refused(`await client.api.rest(['a', 'b']);`),
    ];
    const components = { schemas: { Loose: { type: 'object', properties: { id: text, note: text } } } };
    expect(compile({ methods, components }, usage.join('\n')).complaints).toEqual([]);
  });

  it('warns of each type that falls back to unknown, and of none that allows anything', () => {
    const properties = { a: { type: 'text' }, b: { items: { not: {} } }, c: { enum: [[1]] }, d: {}, e: true };
    const methods = [
      returning('deep', { properties }),
      returning('far', { $ref: 'urn:other' }),
      returning('self', ref('Self')),
      { name: 'bare', params: [{ name: 'x' }] },
    ];
    const warnings = [];
    generateClient(
      { methods, components: { schemas: { Self: ref('Self') } } },
      { warn: (text) => warnings.push(text) },
    );
    expect(warnings).toEqual([
      'a in the result of the method "deep" is typed as unknown: JSON Schema has no type "text"',
      'b.[] in the result of the method "deep" is typed as unknown: "not" gives it no type',
      expect.stringMatching(/^c in .* not all scalars/),
      expect.stringMatching(/"far" .* "urn:other" is in another document/),
      expect.stringMatching(/^param 1 of the method "bare" .* no schema/),
      expect.stringMatching(/Self.* leads back to it/),
    ]);
  });

  it('compiles for a document with no methods', () => {
    expect(compile({ methods: [] }, 'await client.close();').complaints).toEqual([]);
  });

  it('types a schema in another document as unknown, says so, and never fetches it', async () => {
    const asked = [];
    const host = createServer((request, response) => response.end(String(asked.push(request.url))));
    await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => host.close().closeAllConnections());
    const origin = `http://127.0.0.1:${host.address().port}`;
    const source = generateClient({ methods: [returning('a', { $ref: `${origin}/pet.json` })] });
    expect(source).toContain('a: (params?: { [key: string]: never } | []) => unknown;');
    expect(source).toContain(`Not fetched, and so typed as unknown: "${origin}/pet.json"`);
    await fetch(`${origin}/after`);
    expect(asked).toEqual(['/after']);
  });

  it.each([
    [null, 'not an OpenRPC document'],
    [{ openapi: '3.1.0', paths: {} }, 'not an OpenRPC document'],
    [{ methods: [7] }, 'Expected an object as method 1'],
    [{ methods: [{ params: [] }] }, 'Expected a name for method 1'],
    [{ methods: [{ name: 'a' }, { name: 'a' }] }, 'Two methods are named "a"'],
    [{ methods: [{ name: 'a', params: {} }] }, 'Expected an array as the params of the method "a"'],
    [{ methods: [{ name: 'a', params: [{}] }] }, 'Expected a name for param 1 of the method "a"'],
    [{ methods: [returning('a', ref('Gone'))] }, 'Gone" in the result of the method "a" points at nothing'],
    [{ methods: [returning('a', { $ref: '#/constructor' })] }, 'points at nothing'],
    [{ methods: [{ $ref: '#/methods/0' }] }, 'leads to itself'],
    [{ methods: [{ $ref: 'more.json#/a' }] }, 'in another document, which is never fetched'],
  ])('is refused for %j, with the reason', (document, reason) => {
    expect(() => generateClient(document)).toThrow(reason);
  });
});
