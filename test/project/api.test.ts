import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };

const entries = Object.keys(manifest.exports).flatMap((path) =>
  path === '.' ? 'index' : (/^\.\/(\w+)$/.exec(path)?.[1] ?? []),
);
const folder = mkdtempSync(resolve('test/.snippets-'));
const printer = ts.createPrinter({ removeComments: true });
let program = null;
let checker = null;

beforeAll(() => {
  execFileSync('node_modules/.bin/tsdown', ['--out-dir', folder], { stdio: 'ignore' });
  program = ts.createProgram(
    entries.map((entry) => join(folder, `${entry}.d.ts`)),
    { module: ts.ModuleKind.NodeNext },
  );
  checker = program.getTypeChecker();
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (entry) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(folder, `${entry}.d.ts`))))
    .map(original);
const statementsOf = (symbol) =>
  (symbol.declarations ?? []).map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node));
const isOurs = (node) => node.parent && ts.isSourceFile(node.parent) && node.parent.fileName.startsWith(folder);

function print(symbols) {
  const sorted = [...symbols].sort((a, b) => (a.name < b.name ? -1 : 1));
  return sorted
    .flatMap(statementsOf)
    .map((node) => `${printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())}\n`)
    .join('');
}

it.each(entries)('keeps the exported types of %s', async (entry) => {
  await expect(print(exportsOf(entry))).toMatchFileSnapshot(`api/${entry}.txt`);
});

it('keeps the types that the exported ones are made of', async () => {
  const exported = new Set(entries.flatMap(exportsOf));
  const reached = new Set(exported);
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && statementsOf(original(symbol)).some(isOurs)) reached.add(original(symbol));
    node.forEachChild(visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);
  await expect(print([...reached].filter((symbol) => !exported.has(symbol)))).toMatchFileSnapshot('api/unexported.txt');
});

it('has a doc comment on every export', () => {
  const bare = entries.flatMap(exportsOf).filter((symbol) => symbol.getDocumentationComment(checker).length === 0);
  expect(bare.map(({ name }) => name)).toEqual([]);
});
