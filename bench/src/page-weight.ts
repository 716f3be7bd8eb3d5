import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { Setup } from './stack.ts';

/**
 * Bundles a page with code splitting, and runs it until its first call is answered. Gives the gzipped bytes of the files
 * that were loaded by then, and of all.
 */
export async function pageWeight(address: string, { stack, folder }: Setup): Promise<{ loaded: number; all: number }> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../pages/${stack}.js`, import.meta.url))],
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    // The repository's own would lead to the sources, and not to the built package.
    tsconfigRaw: {},
    write: false,
  });
  const weight = { loaded: 0, all: 0 };
  Object.assign(globalThis, { pageWeight: weight });
  mkdirSync(folder, { recursive: true });
  for (const { path, text, contents } of outputFiles) {
    const bytes = gzipSync(contents).length;
    weight.all += bytes;
    writeFileSync(join(folder, basename(path)), `globalThis.pageWeight.loaded += ${bytes};\n${text}`);
  }
  const page = await import(pathToFileURL(join(folder, `${stack}.mjs`)).href);
  const sum = await page.default(address);
  if (sum !== 5) throw new Error(`The page got ${sum} for 2 + 3`);
  return { ...weight };
}
