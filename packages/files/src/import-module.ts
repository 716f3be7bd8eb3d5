import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

let typeScript: Promise<void> | undefined;

/** Whether a file's name is that of a module which `importModule` can load. */
export function isModule(file: string): boolean {
  return /\.([cm]?[jt]s|tsx)$/.test(file);
}

/** Imports a user's module by its `file:` URL. TypeScript is compiled as it loads, and CommonJS reads like ESM. */
export async function importModule(url: URL): Promise<Record<string, unknown>> {
  if (/\.[cm]?tsx?$/.test(url.pathname)) {
    typeScript ??= registerTsx();
    await typeScript;
  }
  // Through `import`, Node 20 gives such a file a `require` that cannot load an ES module, such as Trunkline itself.
  const loaded: Record<string, unknown> = url.pathname.endsWith('.cts')
    ? { default: createRequire(url)(fileURLToPath(url)) }
    : await import(url.href);
  const inner = loaded.default;
  return typeof inner === 'object' && inner !== null && '__esModule' in inner ? { ...inner } : loaded;
}

async function registerTsx(): Promise<void> {
  if (process.execArgv.some((argument) => /(^|[=/\\])tsx($|[/\\])/.test(argument))) return;
  const [esm, cjs] = await Promise.all([import('tsx/esm/api'), import('tsx/cjs/api')]);
  esm.register();
  cjs.register();
}
