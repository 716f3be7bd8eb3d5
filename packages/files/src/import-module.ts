let typeScript: Promise<void> | undefined;

/** Imports a user's module by its `file:` URL. TypeScript is compiled as it loads, and CommonJS reads like ESM. */
export async function importModule(url: URL): Promise<Record<string, unknown>> {
  if (/\.[cm]?tsx?$/.test(url.pathname)) {
    typeScript ??= registerTsx();
    await typeScript;
  }
  const loaded: Record<string, unknown> = await import(url.href);
  const inner = loaded.default;
  return typeof inner === 'object' && inner !== null && '__esModule' in inner ? { ...inner } : loaded;
}

async function registerTsx(): Promise<void> {
  if (process.execArgv.some((argument) => /(^|[=/\\])tsx($|[/\\])/.test(argument))) return;
  const [esm, cjs] = await Promise.all([import('tsx/esm/api'), import('tsx/cjs/api')]);
  esm.register();
  cjs.register();
}
