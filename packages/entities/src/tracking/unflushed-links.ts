import type { Relation } from '../mapping/model.ts';
import { put } from '../values/instances.ts';
import { Entry } from './entry.ts';
import type { IdentityMap } from './identity-map.ts';

/** A manager with no more entries than this looks at each for every question, and their properties stay plain. */
const FEW = 100;

const listeners = new WeakSet<object>();

/**
 * For one owned relation, the entries whose link to a target the server may have wrong. It is an index, since to look
 * at every entry each time makes a loop over collections quadratic: 36 s for 5000 parents of 20 000 children.
 */
export class UnflushedLinks {
  readonly #relation: Relation;
  readonly #entries: IdentityMap;
  readonly #isUnflushed: (entry: Entry) => boolean;
  /** Entries that have changed since they were filed, or that can change unheard. */
  readonly #unfiled: Set<Entry>;
  /** By a target, and by its identity. It may hold too many, and is thinned when it is read. */
  readonly #byTarget = new Map<unknown, Set<Entry>>();
  #filing: Promise<void> | undefined;

  constructor(relation: Relation, entries: IdentityMap, isUnflushed: (entry: Entry) => boolean) {
    this.#relation = relation;
    this.#entries = entries;
    this.#unfiled = new Set(entries);
    this.#isUnflushed = isUnflushed;
  }

  touch(entry: Entry): void {
    this.#unfiled.add(entry);
  }

  async to(target: Entry): Promise<Entry[]> {
    // The questions of one moment share the work.
    this.#filing ??= Promise.resolve().then(() => this.#file());
    await this.#filing;
    const found = new Set<Entry>();
    for (const place of [target, target.key, this.#relation]) {
      const filed = this.#byTarget.get(place);
      for (const entry of filed ?? []) {
        if (this.#isUnflushed(entry)) found.add(entry);
        else filed?.delete(entry);
      }
    }
    return [...found];
  }

  #file(): void {
    this.#filing = undefined;
    const { name, owner } = this.#relation;
    const isMany = this.#entries.size > FEW;
    for (const entry of this.#unfiled) {
      // A reference may be of a subclass that has the relation.
      const isOurs = this.#entries.has(entry) && (entry.model.isA(owner) || (!entry.loaded && owner.isA(entry.model)));
      if (!isOurs || !entry.has(name) || (isMany && this.#listen(entry))) this.#unfiled.delete(entry);
      if (!isOurs || !this.#isUnflushed(entry)) continue;
      const held = entry.targets(this.#relation).flatMap((value) => Entry.of(value) ?? []);
      // If the server's link is unknown, it may be to anything.
      const saved = entry.savedLinks.get(name) ?? (entry.exists ? [this.#relation] : []);
      const sent = entry.sent?.links.get(name) ?? [];
      for (const place of [...held, ...held.map(({ token }) => token), ...saved, ...sent]) {
        this.#byTarget.set(place, (this.#byTarget.get(place) ?? new Set<Entry>()).add(entry));
      }
    }
  }

  /** Has the next assignment to the property touch the entry. False for an array or a class's own accessor. */
  #listen(entry: Entry): boolean {
    const { entity } = entry;
    const { name } = this.#relation;
    const own = Object.getOwnPropertyDescriptor(entity, name);
    const value = entity[name];
    const isPlain = own?.configurable && (own.writable || (own.set && listeners.has(own.set)));
    if (!isPlain || Array.isArray(value) || value instanceof Set) return false;
    const set = (next: unknown): void => {
      put(entity, name, next);
      this.touch(entry);
    };
    listeners.add(set);
    Object.defineProperty(entity, name, { get: () => value, set });
    return true;
  }
}
