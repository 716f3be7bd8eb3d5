import { isRecord } from '@trunkline/core';

export type JsonObject = Record<string, unknown>;

/** The other files of a document, by the `$ref` objects that lead to them or stand in them. */
export type Siblings = WeakMap<object, { root: unknown } | { problem: string }>;

/** Follows `$ref`s within a document, and into those of its other files that were read. */
export class References {
  readonly #document: JsonObject;
  readonly #siblings: Siblings;

  constructor(document: JsonObject, siblings: Siblings = new WeakMap()) {
    this.#document = document;
    this.#siblings = siblings;
  }

  /** Why a `$ref` into another file cannot be followed, if it cannot. */
  problemWith(node: JsonObject): string | undefined {
    const file = this.#siblings.get(node);
    if (!file) return String(node.$ref).startsWith('#') ? undefined : 'is in another document, which is never fetched';
    if ('problem' in file) return file.problem;
    return pointedAt(String(node.$ref), file.root) === undefined ? 'points at nothing in its file' : undefined;
  }

  /** What the `$ref` of `node` points at. `where` names its place, for the error. */
  target(node: JsonObject, where: string): unknown {
    const ref = String(node.$ref);
    const file = this.#siblings.get(node);
    const problem = this.problemWith(node);
    const found = problem ? undefined : pointedAt(ref, file && 'root' in file ? file.root : this.#document);
    if (found !== undefined) return found;
    throw new Error(`The $ref ${JSON.stringify(ref)} in ${where} ${problem ?? 'points at nothing in the document'}`);
  }

  /** The object that `node` is, or that its chain of `$ref`s ends in. */
  object(node: unknown, where: string): JsonObject {
    const seen = new Set<unknown>();
    let current = node;
    while (isReference(current)) {
      if (seen.has(current)) throw new Error(`The $ref ${JSON.stringify(current.$ref)} in ${where} leads to itself`);
      seen.add(current);
      current = this.target(current, where);
    }
    if (!isRecord(current)) throw new Error(`Expected an object as ${where}`);
    return current;
  }
}

export function isReference(node: unknown): node is JsonObject & { $ref: string } {
  return isRecord(node) && typeof node.$ref === 'string';
}

/** What a `$ref` calls its target: the last step of its pointer, or else its file's name. */
export function nameIn(ref: string): string {
  return segmentsOf(ref)?.at(-1) ?? ref.replace(/^.*\/|(\.\w+)?#?$/g, '');
}

function pointedAt(ref: string, root: unknown): unknown {
  return segmentsOf(ref)?.reduce<unknown>(member, root);
}

/** The steps of the JSON Pointer in a `$ref` such as `#/components/schemas/a~1b`. Nothing if it has another fragment. */
function segmentsOf(ref: string): string[] | undefined {
  const [first, ...steps] = ref.replace(/^[^#]*#?/, '').split('/');
  if (first !== '') return undefined;
  return steps.map((segment) => percentDecode(segment).replaceAll('~1', '/').replaceAll('~0', '~'));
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
