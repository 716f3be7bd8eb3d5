import type { ApiRecord } from '../mapping/entity-api.ts';
import type { Model } from '../mapping/model.ts';
import { keyOf, labelOf } from '../values/codec.ts';
import type { Entry } from './entry.ts';

/** The entities that a manager tracks, in the order in which it met them. It has one for each id. */
export class IdentityMap {
  readonly #keys = new Map<Entry, string | undefined>();
  readonly #byKey = new Map<string, Entry>();

  /** It also visits entries that are added during the loop. */
  [Symbol.iterator](): Iterator<Entry> {
    return this.#keys.keys();
  }

  has(entry: Entry): boolean {
    return this.#keys.has(entry);
  }

  get(model: Model, id: ApiRecord): Entry | undefined {
    return this.#byKey.get(identity(model, id));
  }

  /** Tracks an entry, under `id` from now on. */
  set(entry: Entry, id: ApiRecord | undefined): void {
    const key = id && identity(entry.model, id);
    const rival = key === undefined ? undefined : this.#byKey.get(key);
    if (rival?.missing && !rival.loaded) {
      this.displace(rival);
    } else if (rival && rival !== entry) {
      throw new Error(
        `The manager already has another object for ${labelOf(entry.model, id)}. Change that one instead`,
      );
    }
    this.#byKey.delete(this.#keys.get(entry) ?? '');
    this.#keys.set(entry, key);
    if (key) this.#byKey.set(key, entry);
    entry.id = id;
  }

  /** Frees an entry's id for another object. It stays tracked, so that what is assigned to it is still flushed. */
  displace(entry: Entry): void {
    this.delete(entry);
    this.#keys.set(entry, undefined);
  }

  delete(entry: Entry): void {
    this.#byKey.delete(this.#keys.get(entry) ?? '');
    this.#keys.delete(entry);
  }

  clear(): void {
    this.#keys.clear();
    this.#byKey.clear();
  }
}

export function identity(model: Model, id: ApiRecord): string {
  return `${model.root.name}:${keyOf(id)}`;
}
