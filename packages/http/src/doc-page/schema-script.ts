/** The part of the page's script that reads schemas. `doc` is the OpenRPC document that their `$ref`s point into. */
export const SCHEMA_SCRIPT = `
const MAX_DEPTH = 4;

function resolve(doc, node) {
  for (let hops = 0; node?.$ref && hops < 16; hops++) {
    const steps = node.$ref.startsWith('#/') ? node.$ref.split('/').slice(1) : undefined;
    node = steps?.reduce((at, step) => at?.[step.replaceAll('~1', '/').replaceAll('~0', '~')], doc);
  }
  return node ?? {};
}

function typeText(schema) {
  if (!schema) return 'any';
  if (schema.$ref) return schema.$ref.split('/').pop();
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(' | ');
  const branches = schema.anyOf ?? schema.oneOf ?? schema.allOf;
  if (branches) return [...new Set(branches.map(typeText))].join(schema.allOf ? ' & ' : ' | ');
  if (Array.isArray(schema.items)) {
    const rest = schema.additionalItems ? ['...' + typeText({ items: schema.additionalItems })] : [];
    return '[' + [...schema.items.map(typeText), ...rest].join(', ') + ']';
  }
  if (schema.items) return typeText(schema.items).replace(/.* [|&] .*/, '($&)') + '[]';
  if (schema.additionalProperties?.type) return 'map of ' + typeText(schema.additionalProperties);
  return [schema.type ?? 'any'].flat().join(' | ');
}

const RULES = ['default', 'format', 'minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum', 'minLength', 'maxLength'];

function rulesText(schema) {
  // zod gives every integer the bounds of a safe one.
  const given = RULES.filter((rule) => schema[rule] !== undefined && Math.abs(schema[rule]) !== Number.MAX_SAFE_INTEGER);
  return given.map((rule) => rule + ' ' + JSON.stringify(schema[rule])).join(', ');
}

/** A row for a param or result, and one for each field within it. */
function rowsOf(doc, { name, schema, required, description }, above = []) {
  const target = resolve(doc, schema);
  const row = { name, required, type: typeText(schema), about: description ?? target.description, rules: rulesText(target) };
  return [row, ...fieldsOf(doc, name, target, above)];
}

function fieldsOf(doc, path, node, above) {
  const schema = resolve(doc, node);
  if (above.includes(schema) || above.length > MAX_DEPTH) return [];
  const within = [...above, schema];
  const branches = schema.anyOf ?? schema.oneOf ?? schema.allOf;
  if (branches) return branches.flatMap((branch) => fieldsOf(doc, path, branch, within));
  if (schema.items) return [schema.items].flat().flatMap((item) => fieldsOf(doc, path + '[]', item, within));
  return Object.entries(schema.properties ?? {}).flatMap(([name, each]) =>
    rowsOf(doc, { name: path + '.' + name, schema: each, required: schema.required?.includes(name) }, within),
  );
}

const FORMATS = new Map([
  ['date-time', '2030-01-31T12:00:00Z'],
  ['date', '2030-01-31'],
  ['email', 'name@example.com'],
  ['uri', 'https://example.com'],
  ['uuid', '00000000-0000-4000-8000-000000000000'],
]);

/** A value to start editing from, with only what is required. */
function exampleOf(doc, node, depth = 0) {
  const schema = resolve(doc, node);
  const given = [schema.examples?.[0], schema.default, schema.const, schema.enum?.[0]].find((value) => value !== undefined);
  if (given !== undefined || depth > MAX_DEPTH) return given ?? null;
  const inner = (each) => exampleOf(doc, each, depth + 1);
  const branches = schema.anyOf ?? schema.oneOf ?? schema.allOf;
  if (branches) return inner(branches[0]);
  switch ([schema.type].flat()[0]) {
    case 'object':
      return Object.fromEntries((schema.required ?? []).map((name) => [name, inner(schema.properties?.[name])]));
    case 'array':
      return [schema.items ?? []].flat().map(inner);
    case 'string':
      return FORMATS.get(schema.format) ?? 'text';
    case 'integer':
    case 'number':
      return Math.min(Math.max(1, schema.minimum ?? 1, (schema.exclusiveMinimum ?? 0) + 1), schema.maximum ?? Infinity);
    case 'boolean':
      return true;
    default:
      return null;
  }
}

function exampleParams(doc, method, params) {
  if (method['x-params']) return exampleOf(doc, method['x-params']) ?? undefined;
  if (params.length === 0) return undefined;
  const shown = params.filter(({ required, schema }) => required || typeText(schema) === 'any');
  const entries = shown.map(({ name, schema }) => [name, exampleOf(doc, schema)]);
  return method.paramStructure === 'by-position' ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
`;
