import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isRecord } from '@trunkline/core';
import { isModule, portablePath, readYamlFile, type YamlFile } from '@trunkline/files';
import { collect } from './collect.ts';
import { findController } from './controller.ts';
import { findFiles, folderOf, HandlerFiles, locating } from './handler-files.ts';
import { contextsOf, type MethodRecord, nested } from './record.ts';
import { checkEntry } from './route-entry.ts';
import type { ImportEntry, LoadRoutesOptions, RouteEntry, RouteTable } from './route-table.ts';

const isYaml = (file: string): boolean => /\.ya?ml$/.test(file);

/** Follows a route table's imports, and gives its records. */
export class RouteLoader {
  readonly #options: LoadRoutesOptions;
  readonly #files: HandlerFiles;
  /** The YAML files that are being loaded, outermost first. */
  readonly #open: string[] = [];

  constructor(options: LoadRoutesOptions) {
    this.#options = options;
    this.#files = new HandlerFiles(options.resolve);
  }

  load(table: string | URL | RouteTable): Promise<MethodRecord[]> {
    const cwd = folderOf(this.#options.cwd);
    if (table instanceof URL) return this.#yaml(fileURLToPath(table));
    if (typeof table === 'string') return this.#yaml(resolve(cwd, table));
    return this.#table({ value: table, locate: (path) => ['routes', ...path].join('.') }, cwd);
  }

  async #yaml(file: string): Promise<MethodRecord[]> {
    if (!existsSync(file)) throw new Error(`The route table ${file} does not exist`);
    const real = realpathSync(file);
    if (this.#open.includes(real)) throw new Error(`The import is circular: ${[...this.#open, real].join(' → ')}`);
    this.#open.push(real);
    // A table has no numbers: `method: 1.10` is a name.
    const records = await this.#table(await readYamlFile(file, (text) => text), dirname(file));
    this.#open.pop();
    return records;
  }

  async #table({ value, locate }: YamlFile, folder: string): Promise<MethodRecord[]> {
    if (value === null) throw new Error(`${locate([])}: The route table is empty. Write {} if it is meant to be.`);
    if (!isRecord(value)) throw new Error(`${locate([])}: A route table must map names to routes and imports`);
    const records: MethodRecord[] = [];
    for (const [name, entry] of Object.entries(value)) {
      checkEntry(name, entry, locate);
      if ('resource' in entry) {
        const place = locate([name, 'resource']);
        const imported = await locating(place, () => this.#import(entry, folder));
        records.push(...imported.map((record) => ({ source: place, ...nested(record, entry.prefix, entry.context) })));
      } else {
        const record = await locating(locate([name, 'controller']), () => this.#route(entry, folder));
        records.push({ ...record, name: entry.method ?? name, source: locate([name]) });
      }
    }
    return records;
  }

  async #route(entry: RouteEntry, folder: string): Promise<MethodRecord> {
    const { controllers = {} } = this.#options;
    const record = await findController(portableController(entry.controller, folder), {
      folder,
      controllers,
      files: this.#files,
    });
    const { context = [], inherit = record.inherit, default_context: defaultContext = record.defaultContext } = entry;
    const declared = record.defaultContext ? record.contexts.slice(0, -1) : record.contexts;
    const rule = { contexts: [context, declared].flat(), inherit, defaultContext };
    return { ...record, ...rule, contexts: contextsOf(rule) };
  }

  async #import({ resource, type }: ImportEntry, folder: string): Promise<MethodRecord[]> {
    if (typeof resource !== 'string') return collect(await this.#files.build(resource));
    const path = resolve(folder, portablePath(resource, folder));
    if (!existsSync(path)) throw new Error(`The resource ${path} does not exist`);
    if (statSync(path).isDirectory()) return this.#directory(path, type);
    if (type === 'directory') throw new Error(`${path} is not a directory`);
    if (type ? type === 'yaml' : isYaml(path)) return this.#yaml(path);
    if (!type && !isModule(path)) throw new Error(`Cannot tell what ${path} is. Add "type: yaml" or "type: module".`);
    const records = await this.#files.recordsOf(path, dirname(path));
    if (records.length === 0) throw new Error(`${path} has no default export or decorated class to import`);
    return records;
  }

  async #directory(folder: string, type: ImportEntry['type'] = 'directory'): Promise<MethodRecord[]> {
    const records: MethodRecord[] = [];
    const seen = new Set<unknown>();
    for (const file of await findFiles(['**/*'], folder)) {
      if (isModule(file) && type !== 'yaml') records.push(...(await this.#files.recordsOf(file, folder, seen)));
      if (isYaml(file) && (type === 'yaml' || type === 'directory')) records.push(...(await this.#yaml(file)));
    }
    if (records.length === 0) throw new Error(`${folder} holds no handlers or routes to import`);
    return records;
  }
}

function portableController(controller: RouteEntry['controller'], folder: string): RouteEntry['controller'] {
  return typeof controller === 'string'
    ? controller.replace(/^[^#]+/, (path) => portablePath(path, folder))
    : controller;
}
