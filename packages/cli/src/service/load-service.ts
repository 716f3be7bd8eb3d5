import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Evaluator, isEvaluator, isRecord, messageOf } from '@trunkline/core';
import { importModule, isModule } from '@trunkline/files';
import type { Endpoint } from '@trunkline/http';
import type { ServeOptions } from '@trunkline/trunkline';
import { unreadable } from '../failure.ts';
import { readConfig } from './config.ts';
import { CONFIG_FILE, YAML_FILE } from './file-names.ts';
import { loadConfig } from './load-config.ts';

/** What a module, a config or a route table stands for. */
export interface Service {
  served: Evaluator | Endpoint[];
  options: ServeOptions;
  listen: string[];
  /** Lets go of its workers. */
  close?(): Promise<void>;
}

export async function loadService(target = CONFIG_FILE): Promise<Service> {
  if (isModule(target)) return loadModule(target);
  if (!YAML_FILE.test(target))
    throw new Error(`Cannot use ${target}: expected a .js or .ts module, or a .yaml config or route table.`);
  const config = await readConfig(target);
  return { served: await loadConfig(config), options: {}, listen: config.listen };
}

async function loadModule(file: string): Promise<Service> {
  await stat(file).catch((error: unknown) => Promise.reject(unreadable(file, error)));
  const loaded = await importModule(pathToFileURL(resolve(file))).catch((cause: unknown) => {
    throw new Error(`Cannot load ${file}: ${messageOf(cause)}`, { cause });
  });
  const { default: exported, serverOptions } = loaded;
  const served: unknown =
    typeof exported === 'function' && exported.prototype?.evaluate ? Reflect.construct(exported, []) : exported;
  if (isEvaluator(served) || (Array.isArray(served) && served.length > 0 && served.every(isEndpoint)))
    return { served, options: isRecord(serverOptions) ? serverOptions : {}, listen: [] };
  throw new Error(
    `The default export of ${file} must be an Evaluator, a class of one or a list of endpoints. Try: export default router({ … })`,
  );
}

function isEndpoint(value: unknown): value is Endpoint {
  return isRecord(value) && typeof value.path === 'string' && isEvaluator(value.evaluator);
}
