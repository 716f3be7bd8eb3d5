import { defineConfig } from 'tsdown';
import { writeCommonJs } from './build/commonjs.ts';
import { leaveTsxOut } from './build/leave-tsx-out.ts';
import { requireInBundles } from './build/require-in-bundles.ts';
import { embedWorkerProgram } from './build/worker-program.ts';
import manifest from './package.json' with { type: 'json' };
import { embedPageScript } from './packages/http/page/bundle.ts';

const subpaths = Object.keys(manifest.exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);

const library: Record<string, string> = {
  index: 'packages/trunkline/src/index.ts',
  ...Object.fromEntries(subpaths.map((name) => [name, `packages/${name}/src/index.ts`])),
};
const target = 'node20.19';
const workerMain = 'packages/process/src/worker-main.ts';
const BASICS = /packages[\\/]core[\\/]src[\\/](runtime|wire|call|seam)[\\/][\w-]+\.ts$/;
/** A bundler splits by file, so what a page loads late or never must not share one with what it needs at once. */
const NOT_IN_PAGES = /wire[\\/](fast-json|envelope-reader|long-strings|json-scan|ids|rich-values)\.ts$/;
const embedded = [embedWorkerProgram(workerMain, target), embedPageScript()];

export default defineConfig({
  entry: {
    ...library,
    'trunkline-worker': workerMain,
    cli: 'packages/cli/src/main.ts',
    'cli-worker': 'packages/cli/src/cli-worker.ts',
  },
  platform: 'node',
  target,
  fixedExtension: false,
  dts: { compilerOptions: { stripInternal: true } },
  plugins: [...embedded, requireInBundles(), leaveTsxOut()],
  hooks: { 'build:done': ({ options }) => writeCommonJs(options.outDir, library, target, embedded) },
  // Each file costs a worker about a millisecond to load, so the smallest shared ones are joined.
  outputOptions: {
    codeSplitting: {
      groups: [
        { name: 'core', test: (id) => BASICS.test(id) && !NOT_IN_PAGES.test(id), priority: 1 },
        { name: 'json', test: NOT_IN_PAGES },
        { name: 'lines', test: /packages[\\/](buffers|lines|sockets)[\\/]src[\\/](?!index|listener)[\w-]+\.ts$/ },
      ],
    },
  },
  logLevel: 'warn',
  checks: { pluginTimings: false },
});
