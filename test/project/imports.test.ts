import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { expect, it } from 'vitest';

// The table in docs/architecture.md is the rule: a package imports only from the rows below its own.
const rows = readFileSync('docs/architecture.md', 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) => line.split('|')[1].match(/[\w-]+/g));
const rowOf = (name) => rows.findIndex((row) => row.includes(name));
const manifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const packages = globSync('packages/*/package.json').map((path) => path.split('/')[1]);

function importsOf(name) {
  return globSync(`packages/${name}/src/**/*.ts`, {
    ignore: ['**/*.test.ts', '**/*.test-d.ts', '**/fixtures/**'],
  }).flatMap((file) =>
    ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => ({ file, target: fileName })),
  );
}

it.each(packages)('%s imports only downwards, and only what is declared', (name) => {
  const root = manifest('.');
  const installed = Object.keys({ ...root.dependencies, ...root.peerDependencies });
  const isAllowed = ({ file, target }) => {
    if (target.startsWith('.'))
      return join(dirname(file), target).startsWith(`packages/${name}/`) || target.endsWith('/package.json');
    if (target.startsWith('node:')) return name !== 'core' && name !== 'browser';
    if (target.startsWith('@trunkline/')) return rowOf(target.slice('@trunkline/'.length)) > rowOf(name);
    return installed.some((each) => target === each || target.startsWith(`${each}/`));
  };
  const imports = importsOf(name);
  expect(rowOf(name), 'its row in docs/architecture.md').toBeGreaterThanOrEqual(0);
  expect(imports.filter((each) => !isAllowed(each))).toEqual([]);
  const siblings = new Set(imports.map(({ target }) => target).filter((target) => target.startsWith('@trunkline/')));
  expect([...siblings].sort()).toEqual(Object.keys(manifest(`packages/${name}`).dependencies ?? {}).sort());
});

it("a folder of the core imports only from those above it in the architecture's list", () => {
  const [, section] = readFileSync('docs/architecture.md', 'utf8').split(/## The core's folders|## One call/);
  const layers = [...section.matchAll(/^\d\. ([^:]+):/gm)].map(([, names]) => names.match(/(?<=`)\w+(?=`)/g));
  const folderOf = (path) => path.split('/')[3];
  const layerOf = (path) => layers.findIndex((names) => names.includes(folderOf(path)));
  const imports = importsOf('core')
    .filter(({ file, target }) => target.startsWith('../') && !file.endsWith('/index.ts'))
    .map(({ file, target }) => ({ file, target: join(dirname(file), target) }));
  expect(imports.length).toBeGreaterThan(50);
  expect(imports.filter(({ file, target }) => layerOf(target) < 0 || layerOf(target) >= layerOf(file))).toEqual([]);
});
