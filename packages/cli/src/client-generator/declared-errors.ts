import { isRecord } from '@trunkline/core';
import { type JsonObject, listOf, type References } from './references.ts';
import { quote } from './source-text.ts';
import type { TypeWriter } from './type-writer.ts';

/** An error that a method declares. */
export interface DeclaredError {
  code: number;
  message: string;
  /** The type of its data. */
  data: string;
}

/** One that cannot be followed, or has no code, is left out: it then rejects as any other error does. */
export function errorsOf(
  method: JsonObject,
  where: string,
  references: References,
  types: TypeWriter,
): DeclaredError[] {
  return listOf(method.errors).flatMap((node) => {
    let error: JsonObject;
    try {
      error = references.object(node, where);
    } catch {
      return [];
    }
    // OpenRPC lets an error have no extension but in its `data`, which is otherwise an example.
    const { message, data } = error;
    const schema = (isRecord(data) ? data['x-data-schema'] : undefined) ?? true;
    const code = Number(error.code ?? Number.NaN);
    if (!Number.isSafeInteger(code)) return [];
    return { code, message: String(message ?? ''), data: types.write(schema, `the data of error ${code} of ${where}`) };
  });
}

/** A method's function type, with the errors that `client.attempt` narrows. */
export function withErrors(signature: string, errors: readonly DeclaredError[]): string {
  if (errors.length === 0) return signature;
  const choices = new Set(errors.map(({ code, data }) => `{ code: ${code}; data: ${data} }`));
  return `(${signature}) & { readonly "~errors"?: ${[...choices].join(' | ')} }`;
}

/** One method's member of the client's `declaredErrors` option. A computed key keeps `__proto__` a name. */
export function codesEntry(name: string, errors: readonly DeclaredError[]): string {
  const key = name === '__proto__' ? `[${quote(name)}]` : quote(name);
  return `${key}: [${[...new Set(errors.map(({ code }) => code))].join(', ')}]`;
}
