import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { type Evaluator, messageOf } from '@trunkline/core';
import type { Endpoint } from '@trunkline/http';
import { discover, loadRoutes, type Router, router } from '@trunkline/router';
import type { Config, EndpointConfig, Sources } from './config.ts';

const MODULES = '**/*.{js,mjs,cjs,ts,mts,cts}';

/** What a config serves. */
export async function loadConfig({ served, folder }: Config): Promise<Evaluator | Endpoint[]> {
  if (!Array.isArray(served)) return routerOf(served, folder);
  const endpoints: Endpoint[] = [];
  for (const each of served) endpoints.push(await endpointOf(each, folder));
  return endpoints;
}

async function endpointOf(config: EndpointConfig, folder: string): Promise<Endpoint> {
  const { path, context } = config;
  const protocol = config.protocol === 'xmlrpc' ? (await import('@trunkline/xmlrpc')).xmlRpc() : undefined;
  return { path, context, protocol, evaluator: await routerOf(config, folder) };
}

async function routerOf({ folders, globs, routes, place }: Sources, cwd: string): Promise<Router> {
  const missing = folders.find((folder) => !existsSync(folder));
  if (missing) throw new Error(`${place}: the folder ${missing} does not exist. Run: trunkline generate handler Hello`);
  const exclusions = globs.filter((glob) => glob.startsWith('!'));
  const found: Router[] = [];
  try {
    for (const folder of folders) {
      // One that starts with ** holds in any folder.
      const moved = exclusions.map((glob) =>
        glob.startsWith('!**') ? glob : `!${relative(folder, resolve(cwd, glob.slice(1))).replaceAll('\\', '/')}`,
      );
      found.push(await discover([MODULES, ...moved], { cwd: folder }));
    }
    if (globs.length > exclusions.length) found.push(await discover(globs, { cwd }));
  } catch (cause) {
    throw new Error(`${place}: ${messageOf(cause)}`, { cause });
  }
  if (routes !== undefined) found.push(await loadRoutes(routes));
  const [first = router({}), ...others] = found;
  return others.length > 0 ? router([first, ...others]) : first;
}
