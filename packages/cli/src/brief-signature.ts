import { isRecord } from '@trunkline/core';
import { placesOf } from './client-generator/containers.ts';
import { isReference, type JsonObject, listOf, nameIn, type References } from './client-generator/references.ts';
import { exactJson } from './exact-json.ts';

/** A method's params and result on one short line, such as `(id: integer, full?: boolean) => User`. */
export function briefSignature(method: JsonObject, references: References): string {
  const descriptor = (node: unknown): JsonObject =>
    isReference(node) && references.problemWith(node)
      ? { name: typeOf(node), required: true }
      : references.object(node, `a param or the result of ${JSON.stringify(method.name)}`);
  const params = listOf(method.params)
    .map(descriptor)
    .map(({ name, required, schema }) => `${name}${required ? '' : '?'}: ${typeOf(schema)}`);
  const whole = method['x-params'];
  if (whole !== undefined) params.push(`...${typeOf(params.length > 0 ? restOf(whole) : whole)}`);
  const schema = method.result === undefined ? { type: 'void' } : descriptor(method.result).schema;
  const result = method['x-stream'] && isRecord(schema) ? `stream of ${typeOf(schema.items)}` : typeOf(schema);
  return `(${params.join(', ')}) => ${result}`;
}

/** What a schema of all the params adds to those that are listed. */
function restOf(whole: unknown): unknown {
  return isRecord(whole) && whole.type === 'array' ? { type: 'array', items: placesOf(whole).rest } : whole;
}

/** A `$ref` shows as its name and an object as its keys, which keeps a row of the table short. */
function typeOf(schema: unknown): string {
  if (!isRecord(schema)) return 'any';
  const { $ref, type, items, properties } = schema;
  if (typeof $ref === 'string') return nameIn($ref) || $ref;
  const values = 'const' in schema ? [schema.const] : listOf(schema.enum);
  if (values.length > 0) return values.map((value) => exactJson.stringify(value)).join(' | ');
  const choices = Array.isArray(type)
    ? type.map((each) => ({ ...schema, type: each }))
    : (schema.anyOf ?? schema.oneOf);
  if (Array.isArray(choices)) return choices.map(typeOf).join(' | ');
  if (Array.isArray(schema.allOf)) return schema.allOf.map(typeOf).join(' & ');
  if (type === 'array' || Array.isArray(items)) return arrayOf(schema);
  if (isRecord(properties) && Object.keys(properties).length > 0) return `{ ${Object.keys(properties).join(', ')} }`;
  return typeof type === 'string' ? type : 'any';
}

function arrayOf(schema: JsonObject): string {
  const { fixed, rest } = placesOf(schema);
  const list = `${typeOf(rest).replace(/^.* [|&] .*$/, '($&)')}[]`;
  if (fixed.length === 0 && rest !== false) return list;
  return `[${[...fixed.map(typeOf), ...(rest === false ? [] : [`...${list}`])].join(', ')}]`;
}
