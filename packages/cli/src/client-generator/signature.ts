import { isRecord } from '@trunkline/core';
import type { JsonObject, References } from './references.ts';
import { block, comment, key, label } from './source-text.ts';
import type { TypeWriter } from './type-writer.ts';

interface Param {
  name: string;
  type: string;
  required: boolean;
  comment: string;
}

/** A method as the function type `(params) => result`, from which a `Client` infers its calls. */
export function signatureOf(method: JsonObject, where: string, references: References, types: TypeWriter): string {
  return `(${paramsOf(method, where, references, types)}) => ${resultOf(method, where, references, types)}`;
}

function paramsOf(method: JsonObject, where: string, references: References, types: TypeWriter): string {
  const { params: list = [], paramStructure, 'x-params': whole } = method;
  if (!Array.isArray(list)) throw new Error(`Expected an array as the params of ${where}`);
  const hasRest = isRecord(whole) && whole.type === 'array';
  if (whole !== undefined && !hasRest) {
    const type = types.write(whole, `the params of ${where}`);
    return type === 'unknown' ? 'params?: unknown[] | { [key: string]: unknown }' : `params: ${type}`;
  }
  const params = list.map((node, at): Param => {
    const place = `param ${at + 1} of ${where}`;
    const { name, schema, required, summary, description, deprecated } = references.object(node, place);
    if (typeof name !== 'string') throw new Error(`Expected a name for ${place}`);
    const type = types.write(schema, place);
    return { name, type, required: required === true, comment: comment([summary, description], deprecated) };
  });
  const unique = new Set(params.map(({ name }) => name)).size === params.length;
  if (!unique && paramStructure === 'by-name') throw new Error(`Two params of ${where} have the same name`);
  const positions = hasRest ? types.write(whole, `the params of ${where}`) : byPosition(params);
  const forms = [
    ...(unique && paramStructure !== 'by-position' && !(hasRest && params.length === 0) ? [byName(params)] : []),
    ...(paramStructure !== 'by-name' || hasRest ? [positions] : []),
  ];
  const isNeeded = params.some(({ required }) => required) || (hasRest && needsArray(whole, paramStructure, positions));
  return `params${isNeeded ? '' : '?'}: ${forms.join(' | ')}`;
}

/** An array's schema refuses a call with no params. Rest params of no known type are described by one, and do not. */
function needsArray({ minItems }: JsonObject, paramStructure: unknown, type: string): boolean {
  return Number(minItems) > 0 || (paramStructure === 'by-position' && type !== 'unknown[]');
}

function byName(params: readonly Param[]): string {
  if (params.length === 0) return '{ [key: string]: never }';
  return block(params.map((param) => `${param.comment}${key(param.name)}${param.required ? '' : '?'}: ${param.type}`));
}

function byPosition(params: readonly Param[]): string {
  const last = params.findLastIndex(({ required }) => required);
  return `[${params.map(({ name, type }, at) => `${label(name)}${at > last ? '?' : ''}: ${type}`).join(', ')}]`;
}

function resultOf(method: JsonObject, where: string, references: References, types: TypeWriter): string {
  // In OpenRPC, a method with no result is a notification.
  if (method.result === undefined) return 'void';
  const place = `the result of ${where}`;
  const { schema } = references.object(method.result, place);
  if (method['x-stream'] !== true) return types.write(schema, place);
  return `AsyncIterable<${types.write(isRecord(schema) ? (schema.items ?? true) : undefined, place)}>`;
}
