/** The keys that lead from a definition to one of its values. */
export type Path = readonly string[];

/** For each definition that came from a file: the `file:line` of a key. */
export const locators = new WeakMap<object, (path: Path) => string>();

/** A mistake in a mapping. The message has the key, and the file and line if it came from a file. */
export class MappingError extends Error {
  override name = 'MappingError';
}

export function mistake(definition: { name?: unknown }, path: Path, problem: string): MappingError {
  const place = locators.get(definition)?.(path);
  return new MappingError(
    `${place ? `${place}: ` : ''}${[definition.name ?? 'entity', ...path].join('.')}: ${problem}`,
  );
}

export function choices(names: Iterable<string>): string {
  return [...names].join(', ') || 'none';
}
