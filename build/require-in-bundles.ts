import type { Rolldown } from 'tsdown';

/** package.json names it under `sideEffects`. */
const FILE = 'require-in-bundles.js';

// Outside a bundle an ES module has no `require`, and in a CommonJS bundle it works. Only esbuild's stand-in throws, and
// that defers to a global one if there is one. It has to stay, since undici requires some modules on first use.
const SOURCE = `// Lets the CommonJS dependencies load Node's own modules when esbuild has bundled them as ESM.
import { createRequire } from 'node:module';

if (typeof require === 'function') {
  try {
    require('node:module');
  } catch {
    globalThis.require ??= createRequire(import.meta.url);
  }
}
`;

/** The dependencies that call `require` for one of Node's modules. */
const NEEDS_REQUIRE = /(from |import\()"(amqplib|tinyglobby|undici|ws|yaml)["/]/;

/** Has each file that imports such a dependency make sure first that `require` works. */
export function requireInBundles(): Rolldown.Plugin {
  return {
    name: 'require-in-bundles',
    renderChunk(code, { fileName }) {
      if (!fileName.endsWith('.js') || !NEEDS_REQUIRE.test(code)) return null;
      return code.replace(/^(#!.*\n)?/, `$&import "./${FILE}";\n`);
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: FILE, source: SOURCE });
    },
  };
}
