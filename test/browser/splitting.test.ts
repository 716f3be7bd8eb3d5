import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { Client, router, serve } from 'trunkline';
import { Client as PageClient, connect as pageConnect } from 'trunkline/browser';
import { HttpClient } from 'trunkline/http';
import { describe, expect, it } from 'vitest';
import { closing, scratch } from '../support/cleanup.ts';

/** `trunkline/browser` as a bundler splits it. `loaded` tells whether the file that holds a source has run. */
async function splitPage() {
  const folder = join(scratch(), 'page');
  const { outputFiles, metafile } = await build({
    entryPoints: { page: fileURLToPath(new URL('../../packages/browser/src/index.ts', import.meta.url)) },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    metafile: true,
    write: false,
  });
  mkdirSync(folder);
  for (const { path, text } of outputFiles) writeFileSync(path, `globalThis[${JSON.stringify(path)}] = true;\n${text}`);
  const fileOf = (source) => {
    const [name] = Object.entries(metafile.outputs).find(([, { inputs }]) =>
      Object.keys(inputs).some((input) => input.endsWith(source)),
    );
    return join(folder, name.split('/').at(-1));
  };
  const { connect } = await import(pathToFileURL(join(folder, 'page.mjs')).href);
  return { connect, fileOf, loaded: (source) => fileOf(source) in globalThis };
}

async function start() {
  const seen = [];
  const api = router({
    note: ([value]) => void seen.push(value),
    count: async (_, { upload }) => {
      let count = 0;
      for await (const _item of upload) count++;
      return count;
    },
  });
  return { seen, url: closing(await serve(api, 'http://127.0.0.1:0')).url };
}

describe('a page that is split', () => {
  it('loads what a call needs when one first does, and no sooner', async () => {
    const [{ connect, loaded }, { url, seen }] = await Promise.all([splitPage(), start()]);
    const optional = ['rich-values.ts', 'upload-writer.ts', 'link-connection.ts', 'forwarding.ts', 'pipeline.ts'];
    await closing(connect(url)).call('note', [1]);
    expect(optional.filter(loaded)).toEqual([]);

    await closing(connect(url, { values: 'rich' })).call('note', [2n]);
    expect(optional.filter(loaded)).toEqual(['rich-values.ts']);

    expect(await closing(connect(url)).call('count', undefined, { upload: ['a', 'b'] })).toBe(2);
    expect(optional.filter(loaded)).toEqual(['rich-values.ts', 'upload-writer.ts']);
    expect(seen).toEqual([1, 2n]);
  });

  it('keeps the calls that wait for a file in order, and in their batch', async () => {
    const [{ connect }, { url, seen }] = await Promise.all([splitPage(), start()]);
    let requests = 0;
    const counting = (...args) => {
      requests++;
      return fetch(...args);
    };
    const client = closing(connect(url, { values: 'rich', fetch: counting }));
    const numbers = Array.from({ length: 20 }, (_, at) => BigInt(at));
    await client.batch(numbers.map((number) => ['note', [number]]));
    expect({ seen, requests }).toEqual({ seen: numbers, requests: 1 });
  });

  it('fails a call as unsent if its file cannot be loaded, and makes the others', async () => {
    const [{ connect, fileOf }, { url, seen }] = await Promise.all([splitPage(), start()]);
    rmSync(fileOf('upload-writer.ts'));
    const client = closing(connect(url));
    await expect(client.call('count', undefined, { upload: [] })).rejects.toMatchObject({
      code: 'UNREACHABLE',
      sent: false,
      method: 'count',
    });
    await client.call('note', [1]);
    expect(seen).toEqual([1]);
  });
});

it('has one kind of Client with Node', () => {
  const [ofPage, ofNode] = [pageConnect('http://127.0.0.1:1'), new HttpClient('http://127.0.0.1:1')];
  expect([ofPage instanceof Client, ofNode instanceof PageClient]).toEqual([true, true]);
  expect([ofPage instanceof HttpClient, {} instanceof Client]).toEqual([false, false]);
});
