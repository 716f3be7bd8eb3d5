import type { ApiRecord } from '../mapping/entity-api.ts';
import type { Model } from '../mapping/model.ts';
import { labelOf } from '../values/codec.ts';
import { type Entry, identity } from './entry.ts';

/** The entities that a manager tracks, in the order in which it met them. It has one for each id. */
export class IdentityMap {
  readonly #entries = new Set<Entry>();
  readonly #byKey = new Map<string | undefined, Entry>();
  /** References to records that the server lacks, each of which has given its id to a new entity. */
  readonly #displaced = new Map<string | undefined, Entry>();

  /** It also visits entries that are added during the loop. */
  [Symbol.iterator](): Iterator<Entry> {
    return this.#entries.values();
  }

  get size(): number {
    return this.#entries.size;
  }

  has(entry: Entry): boolean {
    return this.#entries.has(entry);
  }

  get(model: Model, id: ApiRecord): Entry | undefined {
    return this.at(identity(model, id));
  }

  at(key: string | undefined): Entry | undefined {
    return this.#byKey.get(key);
  }

  /** The entry that stands for this one's id today. A mere reference does not bring a removed entity back. */
  current({ self }: Entry): Entry {
    const holder = this.at(self.key);
    return holder && (holder.loaded || self.status !== 'removed') ? holder : self;
  }

  /** Tracks an entry, under `id` from now on. Throws if the id is taken. */
  set(entry: Entry, id: ApiRecord | undefined): void {
    const rival = id && this.get(entry.model, id);
    if (rival === entry) return;
    if (rival && (rival.loaded || !rival.missing)) {
      throw new Error(
        `The manager already has another object for ${labelOf(entry.model, id)}. Change that one instead`,
      );
    }
    if (rival) {
      // To remove it would remove the new record.
      rival.status = 'stored';
      this.#displaced.set(rival.key, rival);
    }
    this.#place(entry, id);
  }

  /** Tracks an entry under the id that it was created with, and lets go of the others that had it, which it gives. */
  claim(entry: Entry, id: ApiRecord): Entry[] {
    const key = identity(entry.model, id);
    const twins = [this.#displaced.get(key), this.at(key)]
      .filter((each) => each !== undefined)
      .filter((each) => each !== entry);
    for (const twin of twins) this.delete(twin);
    this.#place(entry, id);
    return twins;
  }

  delete(entry: Entry): void {
    this.#free(entry);
    this.#entries.delete(entry);
  }

  clear(): void {
    for (const each of [this.#entries, this.#byKey, this.#displaced]) each.clear();
  }

  #place(entry: Entry, id: ApiRecord | undefined): void {
    this.#free(entry);
    entry.id = id;
    this.#entries.add(entry);
    if (id) this.#byKey.set(entry.key, entry);
  }

  #free(entry: Entry): void {
    const { key } = entry;
    const displaced = this.#displaced.get(key);
    if (displaced !== entry && this.at(key) !== entry) return;
    this.#displaced.delete(key);
    if (!displaced) this.#byKey.delete(key);
    else if (displaced !== entry) this.#byKey.set(key, displaced);
  }
}
