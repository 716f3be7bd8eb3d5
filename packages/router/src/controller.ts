import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { importModule, isModule } from '@trunkline/files';
import { collect, isPlainObject, isRouter } from './collect.ts';
import type { HandlerFiles } from './handler-files.ts';
import { memberRecord, publicMethods } from './instance-records.ts';
import { isMethod } from './method.ts';
import type { MethodRecord } from './record.ts';

/** Where a route's controller is looked for. */
export interface ControllerScope {
  /** The folder of the route's own file. */
  folder: string;
  controllers: Readonly<Record<string, unknown>>;
  files: HandlerFiles;
}

/** The method that a route's `controller` stands for. */
export async function findController(controller: unknown, scope: ControllerScope): Promise<MethodRecord> {
  if (typeof controller !== 'string') return follow(controller, [], 'The controller', scope.files);
  const [path = '', member = ''] = controller.split('#');
  const stepsOf = (text: string): string[] => text.split(/\.|::/).filter(Boolean);
  if (!controller.includes('#') && !isModule(path)) {
    return follow(scope.controllers, stepsOf(controller), 'The controllers option', scope.files);
  }
  const file = resolve(scope.folder, path);
  if (!existsSync(file)) throw new Error(`The controller's file ${file} does not exist`);
  const exports = await importModule(pathToFileURL(file));
  const steps = stepsOf(member);
  const isDefault = steps[0] === undefined || ('default' in exports && !(steps[0] in exports));
  return follow(exports, isDefault ? ['default', ...steps] : steps, path, scope.files);
}

async function follow(
  start: unknown,
  steps: string[],
  label: string,
  files: HandlerFiles,
  owner?: object,
): Promise<MethodRecord> {
  const value = await files.build(start);
  const [step, ...rest] = steps;
  if (step === undefined) {
    const [record] = typeof value === 'function' || isMethod(value) ? collect(value, label, owner) : [];
    if (record) return record;
    throw new Error(`${label} is not a function or a method(). Name one of its members.`);
  }
  const missing = (known: Iterable<string>): Error =>
    new Error(`${label} has no controller "${steps.join('.')}". It has: ${[...known].join(', ') || 'nothing'}.`);
  if (isRouter(value)) {
    const record = value.records.get(steps.join('.'));
    if (!record) throw missing(value.records.keys());
    return record;
  }
  if (isPlainObject(value)) {
    if (!Object.hasOwn(value, step)) throw missing(Object.keys(value));
    return follow(value[step], rest, step === 'default' ? `The default export of ${label}` : step, files, value);
  }
  if (typeof value !== 'object' || value === null) throw missing([]);
  if (rest.length > 0 || !publicMethods(value).includes(step)) throw missing(publicMethods(value));
  return memberRecord(value, step);
}
