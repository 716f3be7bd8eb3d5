import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** `trunkline/browser` as one minified module. It fails on any import from node:, since nothing stands in for one. */
export async function bundle() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../../packages/browser/src/index.ts', import.meta.url))],
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text;
}
