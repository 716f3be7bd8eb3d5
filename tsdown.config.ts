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
  // Each file costs a worker about a millisecond to load, so the smallest shared ones are joined.
  outputOptions: {
    codeSplitting: {
      groups: [
        { name: 'core', test: /packages[\\/]core[\\/]src[\\/](runtime|wire|call|seam)[\\/][\w-]+\.ts$/ },
        { name: 'lines', test: /packages[\\/](buffers|lines|sockets)[\\/]src[\\/](?!index|listener)[\w-]+\.ts$/ },
      ],
    },
  },
  logLevel: 'warn',
  checks: { pluginTimings: false },
});
