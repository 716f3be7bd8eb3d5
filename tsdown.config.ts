import { defineConfig } from 'tsdown';
import manifest from './package.json' with { type: 'json' };

const subpaths = Object.keys(manifest.exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);

const entry: Record<string, string> = {
  index: 'packages/trunkline/src/index.ts',
  'worker-main': 'packages/process/src/worker-main.ts',
  cli: 'packages/cli/src/main.ts',
  'cli-worker': 'packages/cli/src/cli-worker.ts',
  ...Object.fromEntries(subpaths.map((name) => [name, `packages/${name}/src/index.ts`])),
};

export default defineConfig({
  entry,
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: { compilerOptions: { stripInternal: true } },
  logLevel: 'warn',
  checks: { pluginTimings: false },
});
