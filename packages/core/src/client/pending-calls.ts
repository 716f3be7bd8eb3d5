import type { Id } from '../wire/messages.ts';

/** How many abandoned ids are remembered. */
const MAX_STALE = 10_000;
/** After a burst the ring shrinks to this again. */
const KEPT = 16_384;

/**
 * The calls that await a reply, by id. Integer ids sit in a ring, because a `Map` that is emptied and refilled this fast
 * keeps dead calls alive in its old tables, and collecting them cost a third of the throughput.
 */
export class PendingCalls<Entry extends { readonly id: Id | undefined }> {
  #size = 0;
  #ring: (Entry | undefined)[] = new Array(16).fill(undefined);
  /** Calls with other ids, and those whose place in the ring an older call still has. */
  readonly #others = new Map<unknown, Entry>();
  /** Ids that were given up and may yet be answered. A new call must not take such a reply for its own. */
  readonly #stale = new Set<unknown>();
  #lastId = 0;
  #hasOwnIds = false;

  nextId(): number {
    do this.#lastId++;
    while (this.#hasOwnIds && this.#isTaken(this.#lastId));
    return this.#lastId;
  }

  /** `wanted` if it can go on the wire, or else a generated id. Null cannot: it is how servers say "I don't know". */
  claimId(wanted: Id | undefined): Id {
    if (wanted === undefined || (typeof wanted !== 'string' && !Number.isSafeInteger(wanted)) || this.#isTaken(wanted))
      return this.nextId();
    if (typeof wanted === 'number' && wanted > this.#lastId) this.#hasOwnIds = true;
    return wanted;
  }

  get(id: unknown): Entry | undefined {
    const entry = typeof id === 'number' ? this.#ring[this.#placeOf(id)] : undefined;
    return entry?.id === id ? entry : this.#others.size > 0 ? this.#others.get(id) : undefined;
  }

  add(entry: Entry): void {
    if (++this.#size * 4 > this.#ring.length) {
      const entries = this.#ring;
      this.#ring = new Array(entries.length * 2).fill(undefined);
      for (const each of entries) if (each) this.#put(each);
    }
    this.#put(entry);
  }

  delete(entry: Entry): void {
    const { id } = entry;
    if (typeof id === 'number' && this.#ring[this.#placeOf(id)] === entry) this.#ring[this.#placeOf(id)] = undefined;
    else this.#others.delete(id);
    if (--this.#size === 0 && this.#ring.length > KEPT) this.#ring = new Array(KEPT).fill(undefined);
  }

  /** Keeps an abandoned call's id from being used again, until `answeredLate`. */
  reserve(id: Id): void {
    this.#stale.add(id);
    if (this.#stale.size > MAX_STALE) this.#stale.delete(this.#stale.values().next().value);
  }

  answeredLate(id: unknown): void {
    this.#stale.delete(id);
  }

  #isTaken(id: Id): boolean {
    return this.get(id) !== undefined || (this.#stale.size > 0 && this.#stale.has(id));
  }

  #put(entry: Entry): void {
    const { id } = entry;
    if (typeof id === 'number' && !this.#ring[this.#placeOf(id)]) this.#ring[this.#placeOf(id)] = entry;
    else this.#others.set(id, entry);
  }

  #placeOf(id: number): number {
    return id & (this.#ring.length - 1);
  }
}
