import { messageOf } from '@trunkline/core';
import { isReference, type Siblings } from './references.ts';

/** A server could go on naming new files for ever. */
const MAX_FILES = 2000;

/**
 * Reads the files that a document's `$ref`s name by a relative path, and those that theirs name. So a file leads only to
 * files, and a download only to its own server.
 */
export async function readSiblings(
  document: object,
  location: URL,
  read: (location: URL) => Promise<unknown>,
): Promise<Siblings> {
  const siblings: Siblings = new WeakMap();
  const main = { root: document };
  const files = new Map<string, { root: unknown } | { problem: string }>([[withoutFragment(location).href, main]]);
  // The map grows as it is read.
  for (const [base, file] of files) {
    for (const node of objectsIn('root' in file ? file.root : undefined)) {
      if (!isReference(node) || (file === main && node.$ref.startsWith('#')) || !isRelative(node.$ref, base)) continue;
      const url = withoutFragment(new URL(node.$ref, base));
      if (files.size >= MAX_FILES)
        throw new Error(`The $refs lead to more than ${MAX_FILES} files. Bundle them first.`);
      const target =
        files.get(url.href) ??
        (await read(url).then(
          (root) => ({ root }),
          (error: unknown) => ({ problem: `cannot be followed: ${messageOf(error).replace(/\.$/, '')}` }),
        ));
      files.set(url.href, target);
      siblings.set(node, target);
    }
  }
  return siblings;
}

function isRelative(ref: string, base: string): boolean {
  if (URL.canParse(ref) || !URL.canParse(ref, base)) return false;
  const { host, protocol } = new URL(ref, base);
  return host === new URL(base).host && !(protocol === 'file:' && /^\s*[/\\]/.test(ref));
}

function withoutFragment(url: URL): URL {
  return new URL(url.href.replace(/#.*/s, ''));
}

/** A set, since YAML's anchors can put one object in many places, or inside itself. */
function objectsIn(root: unknown): Set<unknown> {
  const found = new Set([root]);
  for (const node of found) {
    for (const child of typeof node === 'object' && node !== null ? Object.values(node) : []) {
      if (typeof child === 'object') found.add(child);
    }
  }
  return found;
}
