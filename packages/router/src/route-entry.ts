import { isRecord } from '@trunkline/core';
import type { YamlPath } from '@trunkline/files';
import type { ImportEntry, RouteEntry } from './route-table.ts';

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const TYPES: readonly unknown[] = ['yaml', 'module', 'annotation', 'directory'];
const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const TARGET: Rule = ['a path or a name', (value) => isName(value) || Object(value) === value];
const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const CONTEXT: Rule = ['a name or a list of names', (value) => [value].flat().every(isName)];

const ROUTE = new Map<string, Rule>([
  ['controller', TARGET],
  ['method', ['a name', isName]],
  ['context', CONTEXT],
  ['default_context', FLAG],
  ['inherit', FLAG],
]);

const IMPORT = new Map<string, Rule>([
  ['resource', TARGET],
  ['type', [`one of ${TYPES.join(', ')}`, (value) => TYPES.includes(value)]],
  ['prefix', ['text', (value) => typeof value === 'string']],
  ['context', CONTEXT],
]);

/** Throws, with the place that `locate` gives, unless `entry` is a route or an import. */
export function checkEntry(
  name: string,
  entry: unknown,
  locate: (path: YamlPath) => string,
): asserts entry is RouteEntry | ImportEntry {
  const fault = (why: string, ...key: string[]): Error => new Error(`${locate([name, ...key])}: ${why}`);
  const incomplete = `"${name}" needs a controller, or a resource to import`;
  if (!isRecord(entry)) throw fault(incomplete);
  const [kind, rules] = 'resource' in entry ? ['An import', IMPORT] : ['A route', ROUTE];
  for (const [key, value] of Object.entries(entry)) {
    const rule = rules.get(key);
    if (!rule)
      throw fault(`"${name}" has the unknown key "${key}". ${kind} takes ${[...rules.keys()].join(', ')}.`, key);
    const [expected, holds] = rule;
    if (value !== undefined && !holds(value)) throw fault(`"${key}" of "${name}" must be ${expected}`, key);
  }
  if ((entry.resource ?? entry.controller) === undefined) throw fault(incomplete);
}
