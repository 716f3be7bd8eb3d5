import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { globSync } from 'tinyglobby';
import { afterAll, expect, it } from 'vitest';

const run = promisify(execFile);
const pages = globSync(['*.md', 'docs/*.md', 'examples/*.md']);
// Inside test/, so that a snippet finds Express and the like.
const folder = mkdtempSync(resolve('test/.snippets-'));
afterAll(() => rmSync(folder, { recursive: true }));

const snippets = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return Array.from(text.matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms), (match) => {
    const line = text.slice(0, match.index).split('\n').length;
    const file = join(folder, `${page.replaceAll('/', '-')}-line-${line}.ts`);
    writeFileSync(file, `${match[1]}\nexport {};\n`);
    return { page, line, file, code: match[1] };
  });
});

it('compiles every TypeScript snippet', async () => {
  expect(snippets.length).toBeGreaterThan(20);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../../tsconfig.json', include: ['*.ts'], exclude: [] }),
  );
  const { stdout } = await run(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder]).catch(
    (error) => error,
  );
  expect(stdout).toBe('');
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
