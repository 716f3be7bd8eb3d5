import { copyFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Rolldown } from 'tsdown';
import manifest from '../package.json' with { type: 'json' };

/** These cannot be required, so the build holds a copy of each, with its licence. */
const ESM_ONLY = ['p-timeout'];

const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  .filter((name) => !ESM_ONLY.includes(name))
  .map((name) => new RegExp(`^${name}($|/)`));

const requireModules: Rolldown.Plugin = {
  name: 'require-modules',
  resolveId: (source) => (source === './import-module.ts' ? resolve('build/require-module.ts') : null),
};

/** Adds `cjs/` to the ESM build in `outDir`. It is for loaders that cannot require an ES module, such as Jest's. */
export async function writeCommonJs(
  outDir: string,
  entries: Record<string, string>,
  target: string,
  plugins: Rolldown.Plugin[],
): Promise<void> {
  const dir = join(outDir, 'cjs');
  await Rolldown.build({
    input: entries,
    platform: 'node',
    tsconfig: 'tsconfig.json',
    // Only a checkout asks where tsx is.
    transform: { target, define: { 'import.meta.resolve': 'undefined' } },
    external,
    plugins: [...plugins, requireModules],
    checks: { pluginTimings: false },
    output: { dir, format: 'cjs', dynamicImportInCjs: false, comments: { jsdoc: false } },
  });
  writeFileSync(join(dir, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  for (const name of ESM_ONLY) copyFileSync(`node_modules/${name}/license`, join(outDir, `${name}.LICENSE`));
  shareDeclarations(outDir, dir, Object.keys(entries));
}

/**
 * With a copy of the types for each format, a class from one would not fit the other, and `declare module` would reach
 * only one. ESM can import CommonJS types under every setting of TypeScript, so the one copy is CommonJS.
 */
function shareDeclarations(esm: string, cjs: string, entries: string[]): void {
  for (const file of readdirSync(esm)) if (file.endsWith('.d.ts')) renameSync(join(esm, file), join(cjs, file));
  for (const name of entries) writeFileSync(join(esm, `${name}.d.ts`), `export * from './cjs/${name}.js';\n`);
}
