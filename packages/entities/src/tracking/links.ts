import type { Relation } from '../mapping/model.ts';
import { Entry } from './entry.ts';
import type { IdentityMap } from './identity-map.ts';
import { UnflushedLinks } from './unflushed-links.ts';

/** Compares owned relations with what the server has. A link is to an id, whichever object stands for that. */
export class Links {
  readonly #identities: IdentityMap;
  readonly #indexes = new Map<Relation, UnflushedLinks>();

  constructor(identities: IdentityMap) {
    this.#identities = identities;
  }

  holds(entry: Entry, relation: Relation, target: Entry): boolean {
    return entry.targets(relation).some((value) => Entry.of(value)?.token === target.token);
  }

  /** Whether an owned relation differs from what the server has. */
  relinked(entry: Entry, relation: Relation): boolean {
    const { name, many } = relation;
    if (!entry.has(name)) return false;
    const saved = entry.savedLinks.get(name);
    if (!saved) return true;
    if (!many) {
      const value = entry.entity[name];
      return value == null ? saved.length > 0 : saved.length === 0 || Entry.of(value)?.key !== saved[0];
    }
    const targets = entry.targets(relation).map(Entry.of);
    const isSaved = (list: typeof targets): boolean =>
      saved.length === list.length && list.every((each, at) => each?.key === saved[at]);
    // A list is sent without its removed members, but not for their sake.
    return !isSaved(targets) && !isSaved(targets.filter((each) => !each || !this.#identities.current(each).doomed));
  }

  /** Notes what the server has for a relation. */
  save(entry: Entry, relation: Relation, keys: readonly string[]): void {
    entry.savedLinks.set(relation.name, keys);
    this.touch(entry);
    for (const key of keys) {
      for (const [{ mappedBy, target }, side] of this.#identities.at(key)?.inverse ?? []) {
        if (mappedBy === relation.name && entry.model.isA(target)) side.arrivals?.add(entry);
      }
    }
  }

  /** The entries of which a search for those that link to `target` may be wrong. */
  unflushed(relation: Relation, target: Entry): Promise<Entry[]> {
    const isUnflushed = (entry: Entry): boolean =>
      this.#identities.has(entry) &&
      (entry.status !== 'stored' ||
        entry.sent?.operation === 'remove' ||
        entry.isSending(relation.name) ||
        this.relinked(entry, relation));
    const index = this.#indexes.get(relation) ?? new UnflushedLinks(relation, this.#identities, isUnflushed);
    this.#indexes.set(relation, index);
    return index.to(target);
  }

  /** To be called when an entry's state or links change, other than by an assignment to a loaded property. */
  touch(entry: Entry): void {
    for (const index of this.#indexes.values()) index.touch(entry);
  }

  /** To be called when a removal is taken back, since that may change any link to the entity. */
  touchAll(): void {
    this.#indexes.clear();
  }
}
