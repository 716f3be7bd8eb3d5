import { isRecord } from '@trunkline/core';
import { show } from '../errors.ts';
import type { EntityDefinition } from './definition.ts';
import { choices, locators, mistake, type Path } from './mapping-error.ts';

/** Returns the value in its usual spelling, or throws. */
type Check = (value: unknown, path: Path, fail: (path: Path, problem: string) => Error) => unknown;

/** Other spellings of keys. */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  ['api_field', 'apiField'],
  ['targetEntity', 'target'],
]);

function is(expected: string, test: (value: unknown) => boolean): Check {
  return (value, path, fail) => {
    if (!test(value)) throw fail(path, `expected ${expected}, but found ${show(value)}`);
    return value;
  };
}

function entriesOf(...[value, path, fail]: Parameters<Check>): [string, unknown][] {
  // In YAML, a key with nothing under it is null.
  if (value === null) return [];
  if (!isRecord(value)) throw fail(path, `expected a map of keys, but found ${show(value)}`);
  return Object.entries(value).filter(([, entry]) => entry !== undefined);
}

function mapOf(check: Check): Check {
  return (value, path, fail) =>
    Object.fromEntries(entriesOf(value, path, fail).map(([key, entry]) => [key, check(entry, [...path, key], fail)]));
}

function shape(checks: Record<string, Check>, ...required: string[]): Check {
  return (value, path, fail) => {
    const result: Record<string, unknown> = {};
    for (const [written, entry] of entriesOf(value, path, fail)) {
      const key = ALIASES.get(written) ?? written;
      const check = Object.hasOwn(checks, key) ? checks[key] : undefined;
      if (!check) throw fail([...path, written], `unknown key. The keys here are ${choices(Object.keys(checks))}`);
      if (key in result) throw fail([...path, written], `${key} is given twice, in two spellings. Keep one`);
      result[key] = check(entry, [...path, written], fail);
    }
    const absent = required.find((key) => !(key in result));
    if (absent) throw fail(path, `it needs the key ${absent}`);
    return result;
  };
}

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const oneOf = (...values: string[]): Check => is(values.join(' or '), (value) => values.some((one) => one === value));
const name = is('a name', isName);
const text = is('text', (value) => typeof value === 'string');
const flag = is('true or false', (value) => typeof value === 'boolean');
const nameOrCode = is('a name, or in code a class or function', (value) => isName(value) || value instanceof Function);
const options = mapOf((value) => value);
const orderBy = mapOf(is('ASC or DESC', (value) => typeof value === 'string' && /^(asc|desc)$/i.test(value)));
const lifetime = shape({ ttl: is('milliseconds above 0', (value) => typeof value === 'number' && value > 0) }, 'ttl');
const field = { type: name, apiField: name, options };
const owning = { target: name, apiField: name, inversedBy: name };

const definition = shape(
  {
    name,
    type: oneOf('entity', 'embeddable', 'mappedSuperclass'),
    extends: name,
    class: is("a class (for a mapping file, use the manager's classes option)", (value) => value instanceof Function),
    id: mapOf(shape({ ...field, generator: shape({ strategy: oneOf('NONE', 'REMOTE') }, 'strategy') })),
    fields: mapOf(shape({ ...field, nullable: flag })),
    embedded: mapOf(shape({ target: name, apiField: name, prefix: text, nullable: flag }, 'target')),
    manyToOne: mapOf(shape({ ...owning, nullable: flag }, 'target')),
    oneToOne: mapOf(shape({ ...owning, nullable: flag, mappedBy: name }, 'target')),
    oneToMany: mapOf(shape({ target: name, mappedBy: name, orderBy }, 'target', 'mappedBy')),
    manyToMany: mapOf(shape({ ...owning, mappedBy: name, orderBy }, 'target')),
    discriminatorField: name,
    discriminatorMap: mapOf(name),
    repositoryClass: nameOrCode,
    api: shape({ factory: nameOrCode, options }, 'factory'),
    client: shape({
      name,
      entityPath: name,
      entityPathSeparator: text,
      methods: mapOf(name),
      notFoundCode: is('an integer or a list of them', (value) => [value].flat().every(Number.isInteger)),
    }),
    cache: (value, path, fail) => (value === false ? value : lifetime(value, path, fail)),
  },
  'name',
);

/** Checks one definition's keys and values, and returns a copy with no aliases or empty keys. */
export function checkDefinition(raw: { name?: unknown }): EntityDefinition {
  // The table above is EntityDefinition, key for key.
  const checked = definition(raw, [], (path, problem) => mistake(raw, path, problem)) as EntityDefinition;
  const locate = locators.get(raw);
  if (locate) locators.set(checked, locate);
  return checked;
}
