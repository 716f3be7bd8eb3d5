// Values that a schema accepts, to fill the form with.
import { branchesOf, type Doc, type Field, MAX_DEPTH, type Method, resolve, type Schema } from './openrpc.ts';

/** Keeps a schema's huge `minItems` or `minLength` from filling the page. */
const LONGEST = 1000;

const FORMATS = new Map([
  ['date-time', '2030-01-31T12:00:00Z'],
  ['date', '2030-01-31'],
  ['duration', 'P1D'],
  ['email', 'name@example.com'],
  ['hostname', 'example.com'],
  ['ipv4', '192.0.2.1'],
  ['ipv6', '2001:db8::1'],
  ['time', '12:00:00Z'],
  ['uri', 'https://example.com'],
  ['uuid', '00000000-0000-4000-8000-000000000000'],
]);

/** Tried in turn against a `pattern`. */
const STRINGS = ['text', 'TEXT', '1', 'a1', 'A1', '12:00:00', ...FORMATS.values()];

/** The params to start from, or nothing if there are none. Optional ones are left out unless they have a value to suggest, or `all` is set. */
export function exampleParams(doc: Doc, method: Method, byPosition: boolean, all = false): unknown {
  const params = (method.params ?? []).map((param) => resolve(doc, param));
  const whole = method['x-params'];
  if (whole && (params.length === 0 || suggested(whole) !== undefined)) {
    const value = exampleOf(doc, whole);
    return typeof value === 'object' ? (value ?? undefined) : undefined;
  }
  if (params.length === 0) return undefined;
  const pairing = method.examples?.[0] && resolve(doc, method.examples[0]).params;
  const given = new Map(pairing?.map((each) => resolve(doc, each)).map(({ name, value }) => [name, value]));
  const isShown = ({ name, required, schema = {} }: Field, at: number): boolean =>
    all || required || at < (whole?.minItems ?? 0) || (pairing ? given.has(name) : hasSuggestion(doc, schema));
  const exampleFor = ({ name, schema = {} }: Field): unknown =>
    given.has(name) ? given.get(name) : exampleOf(doc, schema);
  if (method.paramStructure === 'by-position' || (byPosition && method.paramStructure !== 'by-name')) {
    return params.slice(0, params.findLastIndex(isShown) + 1).map(exampleFor);
  }
  return Object.fromEntries(params.filter(isShown).map((param) => [param.name, exampleFor(param)]));
}

export function exampleOf(doc: Doc, node: Schema, depth = 0): unknown {
  const schema = { ...resolve(doc, node), ...node };
  const given = [suggested(schema), schema.const, schema.enum?.[0]].find((value) => value !== undefined);
  if (given !== undefined || depth > 2 * MAX_DEPTH) return given ?? null;
  const inner = (each: Schema = {}): unknown => exampleOf(doc, each, depth + 1);
  const branches = branchesOf(schema);
  if (branches && schema.allOf) {
    const values = branches.map(inner);
    return isObject(values[0]) ? Object.assign({}, ...values.filter(isObject)) : values[0];
  }
  // Deep down, null is what ends a schema that holds itself.
  const isPreferred = (type: unknown): boolean => (type === 'null') === depth > 2;
  if (branches) return inner(branches.find(({ type }) => isPreferred(type)) ?? branches[0]);
  const types = [schema.type].flat();
  switch (types.find(isPreferred) ?? types[0]) {
    case 'object': {
      const { properties = {}, required = [] } = schema;
      const suggesting = Object.entries(properties).filter(([, each]) => hasSuggestion(doc, each));
      const names = new Set([...required, ...suggesting.map(([name]) => name)]);
      return Object.fromEntries(
        [...names].map((name) => [name, inner(properties[name] ?? schema.additionalProperties)]),
      );
    }
    case 'array': {
      const { items, minItems = 0, maxItems = LONGEST } = schema;
      if (Array.isArray(items)) return items.map(inner);
      const length = Math.min(Math.max(minItems, depth > 2 ? 0 : 1), maxItems, LONGEST);
      return length === 0 ? [] : new Array(length).fill(inner(items));
    }
    case 'integer':
      return numberFor({ multipleOf: 1, ...schema });
    case 'number':
      return numberFor(schema);
    case 'boolean':
      return true;
    case 'null':
      return null;
    default:
      return stringFor(schema);
  }
}

function suggested(schema: Schema): unknown {
  return schema.examples?.length ? schema.examples[0] : schema.default;
}

function hasSuggestion(doc: Doc, schema: Schema): boolean {
  return suggested({ ...resolve(doc, schema), ...schema }) !== undefined;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function numberFor(schema: Schema): number {
  const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity, exclusiveMaximum = Infinity } = schema;
  const low = Math.max(minimum, exclusiveMinimum);
  const high = Math.min(maximum, exclusiveMaximum);
  const step = schema.multipleOf;
  const nearest = Math.min(Math.max(1, low), high);
  const near = [nearest, nearest + (step ?? 1), nearest - (step ?? 1), (low + high) / 2];
  const fits = (n: number): boolean => n >= low && n <= high && n > exclusiveMinimum && n < exclusiveMaximum;
  return near.map((n) => (step ? Math.ceil(n / step) * step : n)).find(fits) ?? nearest;
}

function stringFor({ format = '', pattern, minLength = 0, maxLength }: Schema): string {
  const sized = STRINGS.map((text) => text.padEnd(Math.min(minLength, LONGEST), text).slice(0, maxLength));
  const candidates = [FORMATS.get(format) ?? [], sized].flat();
  try {
    return candidates.find((text) => new RegExp(pattern ?? '').test(text)) ?? candidates[0] ?? '';
  } catch {
    // The pattern is in another language's syntax.
    return candidates[0] ?? '';
  }
}
