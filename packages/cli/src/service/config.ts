import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isRecord } from '@trunkline/core';
import { isModule, readYamlFile } from '@trunkline/files';
import { unreadable } from '../failure.ts';
import { Section } from './config-section.ts';
import { CONFIG_FILE } from './file-names.ts';

const KEYS = ['handlers', 'routes', 'endpoints', 'listen'];
const ENDPOINT_KEYS = ['path', 'protocol', 'handlers', 'routes', 'context'];

/** Where some methods come from. */
export interface Sources {
  /** Folders, as absolute paths. */
  folders: string[];
  /** Globs that start from the config's folder. One with a `!` leaves files out of the others, and of the folders. */
  globs: string[];
  /** A route table, as an absolute path. */
  routes: string | undefined;
  /** The config's file and line, for errors. */
  place: string;
}

export interface EndpointConfig extends Sources {
  path: string;
  protocol: 'jsonrpc' | 'xmlrpc';
  context: string[];
}

/** Users keep these files, so every later release must read them: add keys, and never change or remove one. */
export interface Config {
  folder: string;
  served: Sources | EndpointConfig[];
  listen: string[];
}

/** Reads a config, or a route table as the config that serves it. */
export async function readConfig(file: string): Promise<Config> {
  // A config has no numbers: `handlers: 2024` is a folder.
  const yaml = await readYamlFile(file, (text) => text).catch((error: unknown) => {
    const isMissing = file === CONFIG_FILE && isRecord(error) && error.code === 'ENOENT';
    throw isMissing ? new Error(`There is no ${file} in this folder. Run: trunkline init`) : unreadable(file, error);
  });
  const folder = resolve(dirname(file));
  if (file !== CONFIG_FILE && isRouteTable(yaml.value))
    return { folder, served: { folders: [], globs: [], routes: resolve(file), place: file }, listen: [] };
  if (yaml.value === null && !existsSync(resolve(folder, 'handlers')) && file !== CONFIG_FILE)
    throw new Error(`${file} is empty, and there is no handlers folder beside it.`);
  const top = new Section(yaml, folder, [], yaml.value ?? {}, KEYS);
  const listen = top.texts('listen', 'a URL such as http://127.0.0.1:8080, or a list of them', isUrl);
  return { folder, served: top.has('endpoints') ? endpointsOf(top) : sourcesOf(top, 'handlers'), listen };
}

/** Every entry of a route table is a map, and no value of a config is. */
function isRouteTable(value: unknown): boolean {
  const isEntry = ([name, entry]: [string, unknown]): boolean =>
    isRecord(entry) && (!KEYS.includes(name) || 'controller' in entry || 'resource' in entry);
  return isRecord(value) && Object.entries(value).some(isEntry);
}

function endpointsOf(top: Section): EndpointConfig[] {
  const beside = ['handlers', 'routes'].find((key) => top.has(key));
  if (beside) throw top.refusal(beside, `with endpoints, ${beside} belongs in one of them.`);
  const paths = new Set<string>();
  return top.sections('endpoints', ENDPOINT_KEYS).map((section) => {
    const path = section.text('path', 'a URL path, such as /rpc', (text) => !/[?#]|:\/\//.test(text));
    if (path === undefined) throw section.refusal('path', 'an endpoint needs a path, such as /rpc.');
    const normal = path.split('/').filter(Boolean).join('/');
    if (paths.has(normal)) throw section.refusal('path', `two endpoints have the path ${path}.`);
    paths.add(normal);
    if (!section.has('handlers') && !section.has('routes'))
      throw section.refusal('path', `the endpoint ${path} needs handlers or routes.`);
    const protocol = section.text('protocol', 'jsonrpc or xmlrpc', (text) => /^(json|xml)-?rpc$/i.test(text)) ?? '';
    const context = section.texts('context', 'a name, or a list of them');
    return { ...sourcesOf(section), path, protocol: /^xml/i.test(protocol) ? 'xmlrpc' : 'jsonrpc', context };
  });
}

function sourcesOf(section: Section, defaultFolder?: string): Sources {
  const routes = section.text('routes', "a route table's path");
  const written = section.texts('handlers', 'a folder or a glob, or a list of them');
  if (section.has('handlers') && written.every((each) => each.startsWith('!')))
    throw section.refusal('handlers', 'handlers needs a folder or a glob that does not start with "!".');
  if (written.length === 0 && routes === undefined && defaultFolder) written.push(defaultFolder);
  const handlers = written.map((each) => section.portable('handlers', each));
  const absolute = (path: string): string => resolve(section.folder, path);
  // A folder may be called `[id]` or `(api)`.
  const isFolder = (path: string): boolean =>
    statSync(absolute(path), { throwIfNoEntry: false })?.isDirectory() ?? !(/^!|[*?{]/.test(path) || isModule(path));
  return {
    folders: handlers.filter(isFolder).map(absolute),
    globs: handlers.filter((each) => !isFolder(each)),
    routes: routes && absolute(section.portable('routes', routes)),
    place: section.place(section.has('handlers') ? 'handlers' : 'routes'),
  };
}

function isUrl(text: string): boolean {
  return text.includes('/') && URL.canParse(text);
}
