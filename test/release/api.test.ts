import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { buildRelease, lacksRelease, RELEASES } from '../support/release.ts';
import { compile, extractSnippets } from '../support/snippets.ts';

/** Each export of some entries, and each member of an exported class or interface, as `entry name.member`. */
function namesIn(files, options) {
  const program = ts.createProgram(Object.values(files), options);
  const checker = program.getTypeChecker();
  return Object.entries(files).flatMap(([entry, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = `${entry} ${exported.name}`;
      const hasMembers = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
      const members = hasMembers ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
      return [
        name,
        ...(symbol.flags & ts.SymbolFlags.Value ? [`${name} as a value`] : []),
        ...members.flatMap((member) => (/^(#|__)/.test(member.name) ? [] : `${name}.${member.name}`)),
      ];
    }),
  );
}

describe.each(Object.keys(RELEASES).filter((version) => !lacksRelease(version)))('release %s', (version) => {
  beforeAll(() => void buildRelease(version), 180_000);

  it('has no public name that is gone today', () => {
    const root = buildRelease(version);
    const entries = Object.values(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
      .map((paths) => paths.import ?? paths)
      .filter((path) => path.endsWith('.js'))
      .map((path) => basename(path, '.js'));
    const filesBy = (pathOf) => Object.fromEntries(entries.map((entry) => [entry, pathOf(entry)]));
    const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
    const then = namesIn(
      filesBy((entry) => join(root, 'dist', `${entry}.d.ts`)),
      options,
    );
    const now = namesIn(
      filesBy((entry) => resolve('packages', entry === 'index' ? 'trunkline' : entry, 'src/index.ts')),
      options,
    );
    expect(then).toEqual(expect.arrayContaining(['index Client.call', 'index serve as a value', 'amqp AmqpServer']));
    expect(then.filter((name) => !now.includes(name))).toEqual([]);
  }, 120_000);

  it("has doc examples and example programs that compile against today's code", async () => {
    const root = buildRelease(version);
    const folder = mkdtempSync(resolve('test/.snippets-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    expect(extractSnippets(root, folder).length).toBeGreaterThan(20);
    cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
    expect(await compile(folder)).toBe('');
  }, 180_000);
});
