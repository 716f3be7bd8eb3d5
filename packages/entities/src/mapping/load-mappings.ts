import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkOptions, isRecord, messageOf } from '@trunkline/core';
import { readYamlFile } from '@trunkline/files';
import { show } from '../errors.ts';
import { ALIASES, checkDefinition } from './check-definition.ts';
import type { EntityDefinition } from './definition.ts';
import { linkModels } from './link-models.ts';
import { locators, MappingError, mistake, type Path } from './mapping-error.ts';

/** What `loadMappings` takes. */
export interface LoadMappingsOptions {
  /** Definitions from code that the files refer to. They are part of the result. */
  entities?: readonly EntityDefinition[] | undefined;
}

/** Reads and checks every `*.api.yml` and `*.api.yaml` file in a directory, or several, and in those below. */
export async function loadMappings(
  directory: string | URL | readonly (string | URL)[],
  options: LoadMappingsOptions = {},
): Promise<EntityDefinition[]> {
  checkOptions('loadMappings()', options, { entities: true });
  const definitions = [...(options.entities ?? [])];
  for (const each of [directory].flat()) {
    for (const file of await mappingFiles(each instanceof URL ? fileURLToPath(each) : each)) {
      definitions.push(...(await readMappingFile(file)));
    }
  }
  linkModels(definitions);
  return definitions;
}

async function mappingFiles(directory: string): Promise<string[]> {
  const names = await readdir(directory, { recursive: true }).catch((cause: unknown) => {
    throw new MappingError(`Cannot read the mapping directory ${directory}: ${messageOf(cause)}`, { cause });
  });
  // Hidden names are editors' locks, macOS's "._" files and the second view of a Kubernetes volume.
  const files = names.filter((name) => /\.api\.ya?ml$/i.test(basename(name)) && !/(^|[/\\])\./.test(name));
  if (files.length === 0) throw new MappingError(`There is no *.api.yml file in ${directory}`);
  return files.sort().map((name) => join(directory, name));
}

async function readMappingFile(file: string): Promise<EntityDefinition[]> {
  const { value, locate } = await readYamlFile(file).catch((cause: unknown) => {
    throw new MappingError(messageOf(cause), { cause });
  });
  if (value === null) return [];
  if (!isRecord(value))
    throw new MappingError(`${locate([])}: expected entity names as keys, but found ${show(value)}`);
  return Object.entries(value).map(([name, body]) => {
    const raw = { ...(isRecord(body) && body), name };
    locators.set(raw, (path) => locate([name, ...asWritten(body, path)]));
    if (!isRecord(body)) throw mistake(raw, [], `expected a map of keys, but found ${show(body)}`);
    if ('name' in body) throw mistake(raw, ['name'], "unknown key. An entity's name is the key above it");
    return checkDefinition(raw);
  });
}

function asWritten(node: unknown, [key, ...rest]: Path): Path {
  if (key === undefined || !isRecord(node)) return [];
  const written = key in node ? key : (Object.keys(node).find((each) => ALIASES.get(each) === key) ?? key);
  return [written, ...asWritten(node[written], rest)];
}
