import { isRecord } from '@trunkline/core';

export type JsonObject = Record<string, unknown>;

/** Follows `$ref`s within one document. It never reads another. */
export class References {
  readonly #document: JsonObject;

  constructor(document: JsonObject) {
    this.#document = document;
  }

  /** What a local `$ref` points at. `where` names its place, for the error. */
  target(ref: string, where: string): unknown {
    const node = segmentsOf(ref)?.reduce<unknown>(member, this.#document);
    if (node !== undefined) return node;
    const why = isLocal(ref)
      ? 'points at nothing in the document'
      : 'is in another document, which is never fetched. Bundle the two into one file first';
    throw new Error(`The $ref ${JSON.stringify(ref)} in ${where} ${why}`);
  }

  /** The object that `node` is, or that its chain of `$ref`s ends in. */
  object(node: unknown, where: string): JsonObject {
    const seen = new Set<string>();
    let current = node;
    while (isRecord(current) && typeof current.$ref === 'string') {
      if (seen.has(current.$ref))
        throw new Error(`The $ref ${JSON.stringify(current.$ref)} in ${where} leads to itself`);
      seen.add(current.$ref);
      current = this.target(current.$ref, where);
    }
    if (!isRecord(current)) throw new Error(`Expected an object as ${where}`);
    return current;
  }
}

export function isLocal(ref: string): boolean {
  return ref.startsWith('#');
}

/** The steps of a JSON Pointer such as `#/components/schemas/a~1b`, or nothing if `ref` is not one. */
export function segmentsOf(ref: string): string[] | undefined {
  if (!ref.startsWith('#/')) return undefined;
  return ref
    .split('/')
    .slice(1)
    .map((segment) => percentDecode(segment).replaceAll('~1', '/').replaceAll('~0', '~'));
}

function member(node: unknown, name: string): unknown {
  return typeof node === 'object' && node !== null && Object.hasOwn(node, name) ? Reflect.get(node, name) : undefined;
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A document's list, or an empty one where it has anything else. */
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
