// Schemas as the rows of a table.
import { branchesOf, type Doc, type Field, MAX_DEPTH, resolve, type Schema } from './openrpc.ts';

export interface Row {
  name: string;
  required: boolean | undefined;
  type: string;
  about: string | undefined;
  rules: string;
}

const RULES = [
  'default',
  'format',
  'minimum',
  'exclusiveMinimum',
  'maximum',
  'exclusiveMaximum',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'multipleOf',
] as const;

export function typeText(schema: Schema | undefined): string {
  if (!schema) return 'any';
  if (schema.$ref) return schema.$ref.slice(schema.$ref.lastIndexOf('/') + 1);
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(' | ');
  const branches = branchesOf(schema);
  if (branches) return [...new Set(branches.map(typeText))].join(schema.allOf ? ' & ' : ' | ');
  if (Array.isArray(schema.items)) {
    const rest = schema.additionalItems ? [`...${typeText({ items: schema.additionalItems })}`] : [];
    return `[${[...schema.items.map(typeText), ...rest].join(', ')}]`;
  }
  if (schema.items) return `${typeText(schema.items).replace(/.* [|&] .*/, '($&)')}[]`;
  if (schema.additionalProperties?.type) return `map of ${typeText(schema.additionalProperties)}`;
  return [schema.type ?? 'any'].flat().join(' | ');
}

function rulesText(schema: Schema): string {
  // zod gives every integer the bounds of a safe one, and every format a long pattern.
  const isGiven = (value: unknown): boolean =>
    value !== undefined && value !== Number.MAX_SAFE_INTEGER && value !== Number.MIN_SAFE_INTEGER;
  const rules = RULES.filter((rule) => isGiven(schema[rule])).map((rule) => `${rule} ${JSON.stringify(schema[rule])}`);
  return [...rules, ...(schema.pattern && !schema.format ? [`pattern ${schema.pattern}`] : [])].join(', ');
}

/** A row for a param or result, and one for each field within it. */
export function rowsOf(doc: Doc, { name, schema, required, description }: Field, above: Schema[] = []): Row[] {
  const target = resolve(doc, schema ?? {});
  const about = description ?? target.description;
  return [
    { name, required, type: typeText(schema), about, rules: rulesText(target) },
    ...rowsIn(doc, name, target, above),
  ];
}

function rowsIn(doc: Doc, path: string, node: Schema, above: Schema[]): Row[] {
  const schema = resolve(doc, node);
  if (above.includes(schema) || above.length > MAX_DEPTH) return [];
  const within = [...above, schema];
  const branches = branchesOf(schema);
  if (branches) return branches.flatMap((branch) => rowsIn(doc, path, branch, within));
  if (schema.items) return [schema.items].flat().flatMap((item) => rowsIn(doc, `${path}[]`, item, within));
  return Object.entries(schema.properties ?? {}).flatMap(([name, each]) =>
    rowsOf(doc, { name: `${path}.${name}`, schema: each, required: schema.required?.includes(name) }, within),
  );
}
