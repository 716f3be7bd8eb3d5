import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, it } from 'vitest';
import { compile, extractSnippets, pagesOf } from '../support/snippets.ts';

const run = promisify(execFile);
const pages = pagesOf('.');
// Inside test/, so that a snippet finds Express and the like.
const folder = mkdtempSync(resolve('test/.snippets-'));
afterAll(() => rmSync(folder, { recursive: true }));

const snippets = extractSnippets('.', folder);

it('compiles every TypeScript snippet', async () => {
  expect(snippets.length).toBeGreaterThan(20);
  expect(await compile(folder)).toBe('');
}, 120_000);

it.each(snippets.filter(({ page }) => page === 'README.md'))(
  "prints what its comments say: the README's snippet at line $line",
  async ({ file, code }) => {
    const promised = Array.from(code.matchAll(/console\.log\(.*\/\/ ([^,\n]+)/g), (match) => match[1]);
    const { stdout } = await run(process.execPath, ['--import', 'tsx', file], {
      timeout: 25_000,
      env: { ...process.env, FORCE_COLOR: '0' },
    });
    expect(stdout.trim().split(/\s+/).join(' ')).toBe(promised.join(' '));
  },
);

it('links only to pages and headings that exist', () => {
  const anchorsOf = (path) =>
    Array.from(readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm), (match) =>
      match[1]
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    Array.from(
      readFileSync(page, 'utf8')
        .replace(/^```.*?^```/gms, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ).flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
