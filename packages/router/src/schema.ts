import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { ErrorCode, isRecord, RpcError } from '@trunkline/core';

/** One entry of a -32602's `data.issues`. */
export interface ParamIssue {
  /** The keys and indexes that lead to the bad value. Empty for the params as a whole. */
  path: (string | number)[];
  message: string;
}

/** Has a part with no JSON Schema, such as a date, described as anything rather than failing the whole. */
const LENIENT: Record<string, Record<string, unknown>> = {
  zod: { unrepresentable: 'any' },
  valibot: { errorMode: 'ignore' },
};

/** A schema as draft-07 JSON Schema, or `undefined` if its library does not offer Standard JSON Schema for it. */
export function jsonSchemaOf(
  schema: StandardSchemaV1 | undefined,
  side: 'input' | 'output',
): Record<string, unknown> | undefined {
  const standard: (StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>) | undefined = schema?.['~standard'];
  try {
    return standard?.jsonSchema?.[side]({ target: 'draft-07', libraryOptions: LENIENT[standard.vendor] });
  } catch {
    return undefined;
  }
}

/** An object schema's keys, in order. Standard Schema does not list them, so zod and valibot are asked in their own way. */
export function keysOf(schema: StandardSchemaV1): string[] | undefined {
  const own = 'shape' in schema ? schema.shape : 'entries' in schema ? schema.entries : undefined;
  const fields = isRecord(own) ? own : jsonSchemaOf(schema, 'input')?.properties;
  return isRecord(fields) ? Object.keys(fields) : undefined;
}

export function plainIssues(issues: readonly StandardSchemaV1.Issue[]): ParamIssue[] {
  return issues.map(({ path = [], message }) => ({
    path: Array.from(path, (step) => {
      const key = typeof step === 'object' ? step.key : step;
      return typeof key === 'number' ? key : String(key);
    }),
    message,
  }));
}

/** The first issue in words, and how many follow it. */
export function summarise([first, ...rest]: readonly ParamIssue[]): string {
  const text = [first?.path.join('.'), first?.message].filter(Boolean).join(': ').slice(0, 300);
  return rest.length > 0 ? `${text} (and ${rest.length} more)` : text;
}

export function invalidParams(issues: ParamIssue[]): RpcError {
  return new RpcError(ErrorCode.InvalidParams, `Invalid params: ${summarise(issues)}`, { issues });
}

export function invalidParam(name: string | undefined, message: string): RpcError {
  return invalidParams([{ path: name === undefined ? [] : [name], message }]);
}
