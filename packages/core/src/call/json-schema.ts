import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

/** zod's, valibot's and arktype's ways to say that a field with no JSON form, such as a `Date`, must not cost the whole schema. */
const LENIENT = {
  unrepresentable: 'any',
  errorMode: 'ignore',
  fallback: ({ base }: { base: unknown }): unknown => base,
};

/** A Standard Schema as draft-07 JSON Schema: `{}`, which allows anything, if there is none or its library cannot convert it. */
export function jsonSchemaOf(schema: StandardSchemaV1 | undefined, side: 'input' | 'output'): Record<string, unknown> {
  const standard: (StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>) | undefined = schema?.['~standard'];
  try {
    const converted = standard?.jsonSchema?.[side]({ target: 'draft-07', libraryOptions: LENIENT });
    // The round trip leaves plain data, and fails here for what could not be sent, such as a bigint default.
    return JSON.parse(JSON.stringify(converted ?? {}));
  } catch {
    return {};
  }
}
