import { isRecord } from '@trunkline/core';
import { isLocal, type JsonObject, listOf, type References, segmentsOf } from './client-generator/references.ts';

/** A method's params and result on one short line, such as `(id: integer, full?: boolean) => User`. */
export function briefSignature(method: JsonObject, references: References): string {
  const descriptor = (node: unknown): JsonObject =>
    isRecord(node) && typeof node.$ref === 'string' && !isLocal(node.$ref)
      ? { name: typeOf(node), required: true }
      : references.object(node, `a param or the result of ${JSON.stringify(method.name)}`);
  const params = listOf(method.params)
    .map(descriptor)
    .map(({ name, required, schema }) => `${name}${required ? '' : '?'}: ${typeOf(schema)}`);
  if (method['x-params'] !== undefined) params.push(`...${typeOf(method['x-params'])}`);
  const schema = method.result === undefined ? { type: 'void' } : descriptor(method.result).schema;
  const result = method['x-stream'] && isRecord(schema) ? `stream of ${typeOf(schema.items)}` : typeOf(schema);
  return `(${params.join(', ')}) => ${result}`;
}

/** A `$ref` shows as its name and an object as its keys, which keeps a row of the table short. */
function typeOf(schema: unknown): string {
  if (!isRecord(schema)) return 'any';
  const { $ref, type, items, properties } = schema;
  if (typeof $ref === 'string') return segmentsOf($ref)?.at(-1) ?? $ref;
  const values = 'const' in schema ? [schema.const] : listOf(schema.enum);
  if (values.length > 0) return values.map((value) => JSON.stringify(value)).join(' | ');
  const choices = Array.isArray(type)
    ? type.map((each) => ({ ...schema, type: each }))
    : (schema.anyOf ?? schema.oneOf);
  if (Array.isArray(choices)) return choices.map(typeOf).join(' | ');
  if (Array.isArray(schema.allOf)) return schema.allOf.map(typeOf).join(' & ');
  if (Array.isArray(items)) return `[${items.map(typeOf).join(', ')}]`;
  if (type === 'array') return `${typeOf(items).replace(/^.* [|&] .*$/, '($&)')}[]`;
  if (isRecord(properties) && Object.keys(properties).length > 0) return `{ ${Object.keys(properties).join(', ')} }`;
  return typeof type === 'string' ? type : 'any';
}
