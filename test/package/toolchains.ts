import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { write } from '../cli/command.ts';
import { checkout, output } from '../support/installed.ts';

const SLOW = { timeout: 180_000 };
const node = (cwd, ...args) => output(cwd, process.execPath, ...args);
const tsc = (cwd, flags) => node(cwd, join(checkout, 'node_modules/typescript/bin/tsc'), ...flags.split(' '));

/** Lets `folder` find packages of one of the checkout's workspaces, which saves installing them. */
function lend(folder, workspace, ...names) {
  for (const name of names) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(checkout, workspace, 'node_modules', name), link, 'junction');
  }
}

/** `folder()` holds a copy of `toolchains/`, and finds the installed package. */
export function testToolchains(folder) {
  it('runs under ts-jest with module: commonjs and nothing but the preset', SLOW, async () => {
    const cwd = join(folder(), 'jest');
    write(cwd, { 'package.json': '{ "jest": { "preset": "ts-jest" } }' });
    lend(cwd, 'test', 'ts-jest', '@jest/globals');
    lend(cwd, '.', '@types/node');
    const jest = join(checkout, 'test/node_modules/jest/bin/jest.js');
    const report = JSON.parse(await node(cwd, jest, '--json', '--no-cache', '--no-watchman'));
    expect(report).toMatchObject({ success: true, numPassedTests: 7 });
  });

  it('is one copy in a process that both requires and imports it', SLOW, async () => {
    const seen = JSON.parse(await node(folder(), 'both-ways.cjs'));
    expect(seen).toEqual({ code: 7, isRpcError: [true, true], isOneCopy: true });
  });

  it.for([['--import=tsx'], ['--no-experimental-require-module']])(
    'shares errors, routers and schemes between the two copies that %s makes',
    SLOW,
    async ([flag]) => {
      expect(JSON.parse(await node(folder(), flag, 'both-ways.cjs'))).toMatchObject({
        code: 7,
        isRpcError: [true, true],
      });
    },
  );

  it('has one set of types for CommonJS and ESM', SLOW, async () => {
    const cwd = folder();
    lend(cwd, '.', '@types/node');
    expect(await tsc(cwd, '--strict --noEmit --module node16 --target es2023 --types node mixed.mts')).toBe('');
  });

  it.for([
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ])('serves, calls and starts a pool when esbuild bundles it as %s', SLOW, async ([format, extension]) => {
    const outdir = mkdtempSync(join(tmpdir(), 'trunkline-bundle-'));
    onTestFinished(() => rmSync(outdir, { recursive: true }));
    const { warnings } = await build({
      absWorkingDir: join(folder(), 'bundle'),
      entryPoints: ['server.js', 'worker.js'],
      bundle: true,
      platform: 'node',
      format,
      outdir,
      outExtension: { '.js': `.${extension}` },
    });
    expect(warnings).toEqual([]);
    expect(JSON.parse(await node(outdir, `server.${extension}`, `./worker.${extension}`))).toEqual({
      http: 5,
      ws: 5,
      refused: 7,
      absent: expect.stringMatching(/Cannot find module .*absent\.js/),
    });
  });

  it('serves the NestJS example, compiled by tsc with experimentalDecorators', SLOW, async () => {
    const cwd = join(folder(), 'nest');
    cpSync(join(checkout, 'examples/nest'), cwd, { recursive: true });
    write(cwd, { 'package.json': '{ "type": "module" }' });
    lend(cwd, 'examples', '@nestjs/common', '@nestjs/core', 'reflect-metadata');
    lend(cwd, '.', '@types/node');
    const flags = '--experimentalDecorators --emitDecoratorMetadata --rewriteRelativeImportExtensions --skipLibCheck';
    await tsc(cwd, `--ignoreConfig --strict --module nodenext --target es2023 --types node ${flags} main.ts`);
    const printed = await node(cwd, 'main.js');
    expect(printed.split('\n')).toEqual([
      'books.borrow(1) = Middlemarch',
      'books.borrow(1) failed with 409: Middlemarch is out {"message":"Middlemarch is out","dueInDays":14}',
      expect.stringContaining('books.title(2) failed with 404: There is no book 2 {'),
      '',
    ]);
    const tsx = join(checkout, 'node_modules/tsx/dist/cli.mjs');
    expect(await node(checkout, tsx, '--tsconfig', 'examples/nest/tsconfig.json', 'examples/nest/main.ts')).toBe(
      printed,
    );
  });

  it("serves as TanStack Query's mutationFn", SLOW, async () => {
    lend(folder(), 'test', '@tanstack/query-core');
    expect(await node(folder(), '--import', 'tsx', 'mutation.mts')).toBe('5\n');
  });
}
