// What the CommonJS build has in place of import-module.ts. Jest refuses `import()`, and its `require` compiles TypeScript.
import { fileURLToPath } from 'node:url';

export { isModule } from '../packages/files/src/import-module.ts';

export async function importModule(url: URL): Promise<Record<string, unknown>> {
  const loaded: unknown = require(fileURLToPath(url));
  return typeof loaded === 'object' && loaded !== null && '__esModule' in loaded ? { ...loaded } : { default: loaded };
}
