import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { serve as serveFetch } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import type { Browser } from 'playwright-core';
import { bearerAuth, connect, method, RpcError, router, serve, service, tracked } from 'trunkline';
import { fetchHandler, HttpServer } from 'trunkline/http';
import { xmlRpc } from 'trunkline/xmlrpc';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { lacksChromium, launchChromium } from '../support/chromium.ts';
import { closing, scratch } from '../support/cleanup.ts';
import { lacks } from '../support/programs.ts';
import library from './fixtures/library.ts';

const auth = bearerAuth({ verify: (token) => (token === 'secret' ? 'reader' : undefined) });

async function origin(service, options) {
  return closing(await serve(service, 'http://127.0.0.1:0', { docs: true, ...options })).url;
}

async function originOf(server) {
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

describe('the docs option', () => {
  it('is off by default', async () => {
    expect((await fetch(`${await origin(library, { docs: undefined })}/doc`)).status).toBe(405);
  });

  it('serves a page that names no method and may not be framed, and leaves POST alone', async () => {
    const url = `${await origin(library)}/doc`;
    const response = await fetch(url);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': "frame-ancestors 'none'",
    });
    expect(await response.text()).not.toContain('books');
    expect(await connect(url).call('echo', [1])).toEqual([1]);
  });

  it('takes another path', async () => {
    const url = await origin([{ path: '/rpc', evaluator: library }], { docs: { path: 'help/me/' } });
    const statuses = ['/help/me?a=1', '/doc', '/x/help/me'].map(async (path) => (await fetch(url + path)).status);
    expect(await Promise.all(statuses)).toEqual([200, 404, 404]);
  });
});

describe.skipIf(lacksChromium())('the doc page', { timeout: 90_000 }, () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function open(url, options) {
    const page = await browser.newPage(options);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    await page.locator('nav section').first().waitFor();
    return page;
  }

  const listed = (page) => page.locator('nav a:visible code').allTextContents();
  const replyOn = (page) => page.getByRole('group', { name: 'Reply' });
  const curlOn = (page) => page.getByRole('group', { name: 'curl' }).textContent();

  async function choose(page, name) {
    await page.locator('nav a', { hasText: name }).click();
    await page.getByRole('heading', { name }).waitFor();
  }

  async function send(page, params) {
    if (params !== undefined) await page.getByLabel('Params').fill(params);
    await page.getByRole('button', { name: 'Send' }).click();
    await page.locator('output.good, output.bad').waitFor();
    return `${await page.locator('output').textContent()} ${await replyOn(page).allTextContents()}`;
  }

  it("shows a method's params, result and errors, and asks the server for nothing else", async () => {
    const url = await origin(library, { discovery: { title: 'Library', version: '1.2.0' } });
    const page = await open(`${url}/doc`);
    expect(await page.title()).toBe('Library');
    expect(await listed(page)).toEqual([...library.records.keys()]);
    expect(await page.locator('tbody tr').allTextContents()).toEqual([
      'idintegerIts catalogue numberminimum 1',
      'languageoptional"en" | "fr"',
      'resultBook',
      'result.idinteger',
      'result.titlestring',
      'result.yearoptionalintegerWhen it first came out',
      '404No such book',
    ]);
    const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(loaded).toEqual([`${url}/`]);
  });

  it("shows an error's data, and the named params before a rest parameter", async () => {
    const errors = [{ code: 404, message: 'Missing', data: z.object({ id: z.string().describe('<b>Its id</b>') }) }];
    const api = service('', { sum: (first, ...more) => [first, more] }, { methods: { sum: { errors } } });
    const page = await open(`${await origin(api)}/doc`);
    expect(await page.locator('tbody tr').allTextContents()).toEqual([
      'firstoptionalany',
      '…optionalanyAny number more, by position.',
      'resultany',
      '404Missing',
      '404 dataobject',
      '404 data.idstring<b>Its id</b>',
    ]);
  });

  it('offers params that work as they stand, for every method', async () => {
    const page = await open(`${await origin(library)}/doc`);
    for (const name of library.records.keys()) {
      await choose(page, name);
      expect(await send(page), name).toMatch(/^OK/);
    }
  });

  it('leaves out an optional param that has no value to suggest, until it is asked for', async () => {
    const hello = method({ paramNames: ['name'] }, ({ name = 'world' }) => `Hello, ${name}!`);
    const page = await open(`${await origin(router({ hello }))}/doc`);
    expect(await send(page)).toContain('"Hello, world!"');
    await page.getByRole('button', { name: 'Add optional params' }).click();
    expect(await send(page)).toContain('"Hello, text!"');
  });

  it("takes params from a schema's examples and defaults, and keeps to its rules", async () => {
    const Tree = z.object({
      get next() {
        return Tree.nullable();
      },
      get children() {
        return z.array(Tree);
      },
    });
    const schemas = {
      fields: z.object({
        sku: z
          .string()
          .regex(/^Q-\d$/)
          .meta({ examples: ['Q-7'] }),
        size: z.int().default(25),
        note: z.string().optional(),
      }),
      whole: z
        .object({ from: z.int(), to: z.int() })
        .refine(({ from, to }) => from < to)
        .meta({ examples: [{ from: 3, to: 9 }] }),
      numbers: z.tuple([z.int().negative(), z.number().gt(0).lt(1), z.int().min(11).multipleOf(5), z.int().gt(7.5)]),
      strings: z.tuple([
        z.string().min(9),
        z.string().length(2),
        z.string().regex(/^\d+$/),
        z.ipv4(),
        z.iso.time(),
        z.uuid(),
      ]),
      shapes: z.tuple([z.array(z.email()).min(3), z.object({ a: z.int() }).and(z.object({ b: z.int() })), Tree]),
    };
    const methods = Object.entries(schemas).map(([name, params]) => [name, method({ params }, () => 'taken')]);
    const page = await open(`${await origin(router(Object.fromEntries(methods)))}/doc`);
    const offered = {};
    for (const name of Object.keys(schemas)) {
      await choose(page, name);
      offered[name] = JSON.parse(await page.getByLabel('Params').inputValue());
      expect(await send(page), name).toMatch(/^OK/);
    }
    expect([offered.fields, offered.whole]).toEqual([
      { sku: 'Q-7', size: 25 },
      { from: 3, to: 9 },
    ]);
  });

  it('groups methods by prefix, and hides a group that the search empties', async () => {
    const names = ['a.one', 'ping', 'b/{id}', 'a.two/{id}', 'a.deep.three', 'b/new'];
    const page = await open(`${await origin(router(Object.fromEntries(names.map((name) => [name, () => 0]))))}/doc`);
    const groups = () =>
      page
        .locator('nav details:visible')
        .evaluateAll((all) => all.map((each) => [...each.children].map((child) => child.textContent)));
    expect(await groups()).toEqual([
      ['a', 'a.one', 'a.two/{id}'],
      ['b', 'b/{id}', 'b/new'],
      ['a.deep', 'a.deep.three'],
    ]);
    await page.getByLabel('Search methods').fill('three');
    expect(await groups()).toEqual([['a.deep', 'a.deep.three']]);
  });

  it.each([['JSON-RPC'], ['XML-RPC', xmlRpc()]])(
    'shows only the public methods of %s until it has a token',
    async (_, protocol) => {
      const api = router({ login: () => 'secret', hidden: () => 'private' });
      const middleware = [bearerAuth({ verify: (token) => token === 'secret' && 'reader', public: ['login'] })];
      const page = await open(`${await origin(api, { middleware, protocol })}/doc`);
      expect(await listed(page)).toEqual(['login']);
      expect(await send(page)).toContain('"secret"');
      await page.getByLabel('Token').fill('secret');
      await page.keyboard.press('Enter');
      await choose(page, 'hidden');
      expect(await send(page)).toContain('"private"');
    },
  );

  it('describes and calls the methods of an XML-RPC endpoint', async () => {
    const page = await open(`${await origin(library, { protocol: xmlRpc() })}/doc`);
    expect(await page.locator('tbody tr').last().textContent()).toBe('404No such book');
    expect(await send(page, '[9]')).toMatch(/^Error 404.*No such book/s);
    for (const name of [...library.records.keys()].slice(1)) {
      await choose(page, name);
      expect(await send(page), name).toMatch(/^OK/);
    }
    const values = '[9007199254740993123,-1.5,true,null," <a>&\\r",{"k<":[]},{}]';
    expect((await send(page, values)).replace(/\n *|(?<=:) /g, '')).toContain(`{"result":${values}}`);
    expect(await curlOn(page)).toContain('<methodName>echo</methodName>');
  });

  it('follows a subscription through a restart, with no gap and no repeat', async () => {
    const api = router({
      async *news(_, { cursor, signal }) {
        const next = Number(cursor ?? 0) + 1;
        yield tracked(next, { next });
        yield new Uint8Array(next);
        await once(signal, 'abort');
      },
    });
    const server = closing(await serve(api, 'http://127.0.0.1:0', { docs: true, keepAlive: 20 }));
    const page = await open(`${server.url}/doc`);
    await page.getByLabel('Subscribe').check();
    await page.getByRole('button', { name: 'Send' }).click();
    await page.getByText('Live · 2 items').waitFor();
    await server.close();
    await page.getByText('Reconnecting').waitFor();
    closing(await serve(api, server.url));
    await page.getByText('Live · 4 items').waitFor();
    expect(await replyOn(page).textContent()).toBe('{"next":1}\n(bytes: 1)\n{"next":2}\n(bytes: 2)');
  });

  it.skipIf(lacks('curl'))('uploads items and a file, and so does its curl line', async () => {
    const gather = async (_, { upload }) => {
      const items = [];
      for await (const item of upload) items.push(item instanceof Uint8Array ? [...item] : item.n);
      return items.flat().join();
    };
    const api = router({ rows: method({ upload: z.object({ n: z.int().min(5) }) }, gather), store: gather });
    const page = await open(`${await origin(api)}/doc`);
    const cwd = scratch();
    const curled = async () =>
      JSON.parse(
        (await promisify(execFile)('sh', ['-c', await curlOn(page)], { cwd, env: { PATH: process.env.PATH } })).stdout,
      ).result;
    expect(await send(page)).toContain('"result": "5"');
    await page.getByLabel('JSON items').fill('{"n": 6}\n\n{n}');
    expect(await send(page)).toMatch(/^Line 3 of the upload is not valid JSON/);
    await page.getByLabel('JSON items').fill('{"n": 6}\n\n{"n": 7}');
    expect(await send(page)).toContain('"6,7"');
    expect(await curled()).toBe('6,7');

    await choose(page, 'store');
    const file = join(cwd, "-it's $(a).bin");
    writeFileSync(file, new Uint8Array([0, 10, 255]));
    await page.locator('summary', { hasText: 'Upload' }).click();
    await page.getByLabel('A file').setInputFiles(file);
    expect(await send(page)).toContain('"0,10,255"');
    expect(await curled()).toBe('0,10,255');
  });

  it('reports an RPC error, bad JSON and a server that has gone, and keeps what was typed', async () => {
    const server = closing(await serve(library, 'http://127.0.0.1:0', { docs: true }));
    const page = await open(`${server.url}/doc`);
    expect(await send(page, '{"id": 9}')).toMatch(/^Error 404.*No such book/s);
    expect(await send(page, '{id: 9}')).toMatch(/^The params are not valid JSON/);
    await server.close();
    expect(await send(page, '[1]')).toMatch(/^The call failed/);
    await choose(page, 'echo');
    await choose(page, 'books.get');
    expect(await page.getByLabel('Params').inputValue()).toBe('[1]');
  });

  it('sends and shows a long integer with all its digits', async () => {
    const json = {
      parse: (text) => JSON.parse(text.replace(/\d{17,}/, '"$&"')),
      stringify: (value) => JSON.stringify(value).replace(/"(\d{17,})"/, '$1'),
    };
    const page = await open(`${await origin(library, { json })}/doc#method=echo`);
    expect(await send(page, '[9007199254740993123, "a, {b}"]')).toContain('9007199254740993123,\n    "a, {b}"');
  });

  it('works by keyboard alone', async () => {
    const page = await open(`${await origin(library)}/doc`);
    await page.keyboard.type('/LATE price');
    expect(await listed(page)).toEqual(['fines.quote']);
    await page.keyboard.press('Enter');
    await page.locator('h2:focus', { hasText: 'fines.quote' }).waitFor();
    await page.keyboard.press('Tab');
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type('[6, 7]');
    await page.keyboard.press('Control+Enter');
    expect(await replyOn(page).textContent()).toContain('"result": 42');
    await page.keyboard.press('Tab');
    await page.keyboard.type('/zzz');
    expect(await page.locator('#no-match').textContent()).toBe('No method matches.');
  });

  it('shows a stream as it arrives, and Stop ends the handler', async () => {
    let ended = false;
    const api = router({
      async *ticks() {
        try {
          for (let tick = 0; ; tick++) yield tick;
        } finally {
          ended = true;
        }
      },
    });
    const page = await open(`${await origin(api)}/doc`);
    await page.getByRole('button', { name: 'Send' }).click();
    expect(await replyOn(page).textContent()).toMatch(/^\d+\n\d+/);
    await page.getByRole('button', { name: 'Stop' }).click();
    await page.getByText('Stopped').waitFor();
    await expect.poll(() => ended).toBe(true);
  });

  it("lets a route's placeholders be filled in", async () => {
    const page = await open(`${await origin(router({ 'post/{id}': ({ id }) => `post ${id}` }))}/doc`);
    await page.getByRole('textbox', { name: 'Method' }).fill('post/7');
    expect(await send(page)).toContain('"post 7"');
  });

  it('shows nothing of an API behind a token and a gateway until it has the token', async () => {
    const behind = closing(await serve(library, 'tcp://127.0.0.1:0', { middleware: [auth] }));
    const page = await open(`${await origin(closing(connect(behind.url)))}/doc`);
    expect(await page.locator('nav').textContent()).toContain('Enter a token');
    for (const [token, sign] of [
      ['wrong', 'The token was refused'],
      ['secret', 'Stream the catalogue'],
    ]) {
      expect(await listed(page)).toEqual([]);
      await page.getByLabel('Token').fill(token);
      await page.keyboard.press('Enter');
      await page.getByText(sign).waitFor();
    }
    expect(await send(page)).toContain('Middlemarch');
  });

  it.skipIf(lacks('curl'))('gives a curl line that a shell runs as it stands, without the token in it', async () => {
    const page = await open(`${await origin(library, { middleware: [auth] })}/doc#method=echo`);
    const params = ["it's $(echo no) `echo no` \\ \n é"];
    await page.getByLabel('Token').fill('secret');
    await page.keyboard.press('Enter');
    await page.getByLabel('Params').fill(JSON.stringify(params, null, 2));
    const line = await curlOn(page);
    expect(line).not.toContain('secret');
    const { stdout } = await promisify(execFile)('sh', ['-c', line], {
      env: { PATH: process.env.PATH, TOKEN: 'secret' },
    });
    expect(JSON.parse(stdout).result).toEqual(params);
  });

  it('covers every endpoint, under the prefix that Express strips', async () => {
    const endpoints = [
      { path: '/one', evaluator: router({ who: () => 'first' }) },
      { path: '/v2/two', evaluator: router({ who: () => 'second' }) },
      { path: '/quiet', evaluator: library, discovery: false },
      { path: '/xml', evaluator: router({ who: () => 'third' }), protocol: xmlRpc() },
    ];
    const { handler } = new HttpServer(endpoints, { docs: { path: '/help/doc', title: 'All of it' } });
    const url = await originOf(express().use('/api', handler).listen(0, '127.0.0.1'));
    const page = await open(`${url}/api/help/doc/`);
    expect(await page.title()).toBe('All of it');
    expect(await page.locator('nav section').allTextContents()).toEqual([
      '/api/onewho',
      '/api/v2/twowho',
      '/api/quietThis endpoint does not describe itself.',
      '/api/xmlXML-RPCwho',
    ]);
    expect(await send(page)).toContain('first');
    await page.locator('nav a').nth(1).click();
    await page.getByText(`POST ${url}/api/v2/two`).waitFor();
    expect(await send(page)).toContain('second');
  });

  it('works under a prefix that Hono leaves on', async () => {
    const handle = fetchHandler(library, { docs: true });
    const app = new Hono().all('/api/*', (context) => handle(context.req.raw));
    const url = await originOf(serveFetch({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }));
    expect(await send(await open(`${url}/api/doc`))).toContain('Middlemarch');
  });

  it('keeps text from options, methods and replies as text', async () => {
    const text = `</title></script><!--<script>document.title='ran'</script><img src=x onerror="document.title='ran'">&amp;`;
    const definition = {
      summary: text,
      params: z.object({ [text]: z.literal(text).describe(text) }),
      errors: [{ code: 1, message: text }],
      contexts: [text],
    };
    const api = router({ [text]: method(definition, () => Promise.reject(new RpcError(1, text))) });
    const discovery = { version: text, description: text };
    const page = await open(`${await origin(api, { docs: { title: text }, discovery })}/doc`);
    expect(await send(page)).toContain(JSON.stringify(text));
    expect(await page.locator('article h2').textContent()).toBe(text);
    expect(await page.title()).toBe(text);
    expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 2]);
  });

  it('has a policy that refuses markup and other origins', async () => {
    const other = await origin(library, { cors: '*' });
    const page = await open(`${await origin(library)}/doc`);
    await expect(page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<b>'))).rejects.toThrow(
      'TrustedHTML',
    );
    await expect(page.evaluate((url) => fetch(url), other)).rejects.toThrow('Failed to fetch');
  });

  it('fits a phone, long names included', async () => {
    const long = 'long'.repeat(40);
    const api = router({
      [long]: method({ summary: long, params: z.object({ [long]: z.literal(long) }) }, () => long),
    });
    const page = await open(`${await origin(api, { docs: { title: long } })}/doc`, {
      viewport: { width: 320, height: 640 },
    });
    expect(await send(page)).toMatch(/^OK/);
    expect(
      await page.evaluate(() =>
        [document.documentElement, document.querySelector('main')].map((each) => each.scrollWidth - each.clientWidth),
      ),
    ).toEqual([0, 0]);
  });

  it('follows dark mode', async () => {
    const page = await open(`${await origin(library)}/doc`);
    const isLightOnDark = () =>
      page.evaluate(() => {
        const { color, backgroundColor } = getComputedStyle(document.body);
        return Number(color.match(/\d+/)) > Number(backgroundColor.match(/\d+/));
      });
    expect(await isLightOnDark()).toBe(false);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await isLightOnDark()).toBe(true);
  });
});
