import { dirname, extname, relative, resolve as resolvePath, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf } from '@trunkline/core';
import { importModule } from '@trunkline/files';
import { collect, isPlainObject, isRouter } from './collect.ts';
import { decorationsOf, isClass, isDecoratedClass, type ServiceClass } from './decorators.ts';
import { isMethod } from './method.ts';
import type { MethodRecord } from './record.ts';

const NEVER_HANDLERS = ['**/node_modules/**', '**/*.d.{ts,mts,cts}', '**/*.{test,spec,test-d}.*'];

/** Builds an instance of a class, or a promise of one. */
export type Resolve = (type: ServiceClass) => unknown;

/** The absolute paths that match, in order, less tests and type declarations. */
export async function findFiles(patterns: readonly string[], cwd: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  return (await glob([...patterns], { cwd, absolute: true, ignore: NEVER_HANDLERS })).sort();
}

export function folderOf(cwd: string | URL = '.'): string {
  return resolvePath(cwd instanceof URL ? fileURLToPath(cwd) : cwd);
}

/** The folder in which a glob that matched `file` starts to vary. */
export function baseOf(glob: string, cwd: string, file: string): string {
  const base = resolvePath(cwd, glob.replace(/[^/]*[*?[{(].*/, ''));
  return base === resolvePath(file) ? dirname(file) : base;
}

/** Runs `step`, and puts `place` before the message of what it throws. */
export async function locating<Value>(place: string, step: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await step();
  } catch (cause) {
    throw new Error(`${place}: ${messageOf(cause)}`, { cause });
  }
}

/** Loads users' modules for one router, and builds each class once. */
export class HandlerFiles {
  readonly #resolve: Resolve;
  readonly #instances = new Map<ServiceClass, object>();

  constructor(resolve: Resolve = construct) {
    this.#resolve = resolve;
  }

  /** An instance for a class, and any other value as it is. */
  async build(value: unknown): Promise<unknown> {
    if (!isClass(value)) return value;
    const instance: unknown = this.#instances.get(value) ?? (await this.#resolve(value));
    if (typeof instance !== 'object' || instance === null) throw new TypeError(`resolve() gave no ${value.name}`);
    this.#instances.set(value, instance);
    return instance;
  }

  /**
   * A module's handlers. A lone default function or `method()` is named by its path below `base`: `math/add.ts` gives
   * `math.add`. A class in `seen` is left out, since an index file exports again what its neighbours do.
   */
  recordsOf(file: string, base: string, seen = new Set<unknown>()): Promise<MethodRecord[]> {
    return locating(file, async () => {
      const records: MethodRecord[] = [];
      for (const [key, value] of handlersIn(await importModule(pathToFileURL(file)))) {
        if (seen.has(value)) continue;
        if (isClass(value)) seen.add(value);
        const handlers = await this.build(value);
        const name =
          key === 'default' ? relative(base, file).slice(0, -extname(file).length).replaceAll(sep, '.') : key;
        records.push(...collect(handlers, typeof handlers === 'function' || isMethod(handlers) ? name : ''));
      }
      return records.map((record) => ({ ...record, source: record.source ?? file }));
    });
  }
}

/** A default export speaks for its file, unless it is a class. Otherwise only exports that are declared as handlers count. */
function handlersIn(exports: Record<string, unknown>): [string, unknown][] {
  const main = exports.default;
  if (main !== undefined && !isClass(main)) {
    const isWhole = isRouter(main) || Array.isArray(main);
    const isCommonJs = isPlainObject(main) && Object.values(main).some(isClass);
    if (isCommonJs) return Object.entries(main).filter(([, value]) => isDeclared(value));
    return [['default', main], ...Object.entries(exports).filter(([, value]) => !isWhole && isDecoratedClass(value))];
  }
  return Object.entries(exports).filter(([, value]) => isDeclared(value));
}

function isDeclared(value: unknown): boolean {
  return isDecoratedClass(value) || isMethod(value) || isRouter(value) || decorationsOf(Object(value)) !== undefined;
}

function construct(type: ServiceClass): object {
  if (type.length === 0) return new type();
  throw new TypeError(`The constructor of ${type.name} takes arguments. Give the resolve option, to build it.`);
}
