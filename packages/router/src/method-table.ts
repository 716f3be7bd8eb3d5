import { NamePattern } from './name-pattern.ts';
import type { MethodRecord, PathValues } from './record.ts';

export interface Match {
  record: MethodRecord;
  /** A function because it can throw, which a mere look-up must not. */
  path?: () => PathValues;
}

/** Records by name. An exact name wins over a pattern, and an earlier pattern over a later one. */
export class MethodTable {
  readonly records = new Map<string, MethodRecord>();
  readonly #exact = new Map<string, Match>();
  readonly #patterns = new Map<string, { pattern: NamePattern; record: MethodRecord }>();

  constructor(records: readonly MethodRecord[]) {
    for (const record of records) {
      const { name } = record;
      const pattern = NamePattern.isPattern(name) ? new NamePattern(name, record.source) : undefined;
      const rival = (pattern ? this.#patterns.get(pattern.shape) : this.#exact.get(name))?.record;
      if (rival) {
        const places = [rival, record].map(({ source }) => source ?? 'code').join(' and in ');
        throw new TypeError(`Two methods are named "${name}"${rival.source || record.source ? `: in ${places}` : ''}`);
      }
      if (pattern) this.#patterns.set(pattern.shape, { pattern, record });
      else this.#exact.set(name, { record });
      this.records.set(name, record);
    }
  }

  match(name: string): Match | undefined {
    return this.#exact.get(name) ?? this.#matchPattern(name);
  }

  #matchPattern(name: string): Match | undefined {
    for (const { pattern, record } of this.#patterns.values()) {
      if (pattern.matches(name)) return { record, path: () => pattern.valuesOf(name) };
    }
    return undefined;
  }
}
