import type { PendingCall } from './attempt.ts';

const KEPT = 16_384;

/**
 * Calls by id; a call that has none is its own key. Integer ids sit in a ring, because a `Map` that is emptied and
 * refilled this fast keeps dead calls alive in its old tables, and collecting them cost a third of the throughput.
 */
export class CallTable {
  size = 0;
  #ring: (PendingCall | undefined)[] = new Array(16).fill(undefined);
  /** Calls with other ids, and those whose place in the ring an older call still has. */
  readonly #others = new Map<unknown, PendingCall>();

  get(id: unknown): PendingCall | undefined {
    const call = typeof id === 'number' ? this.#ring[this.#placeOf(id)] : undefined;
    return call?.id === id ? call : this.#others.get(id);
  }

  add(call: PendingCall): void {
    if (++this.size * 4 > this.#ring.length) {
      const calls = this.#ring;
      this.#ring = new Array(calls.length * 2).fill(undefined);
      for (const each of calls) if (each) this.#put(each);
    }
    this.#put(call);
  }

  delete(call: PendingCall): void {
    const { id } = call;
    if (typeof id === 'number' && this.#ring[this.#placeOf(id)] === call) this.#ring[this.#placeOf(id)] = undefined;
    else this.#others.delete(id ?? call);
    // After a burst the ring shrinks again, or every later sweep would walk all of it.
    if (--this.size === 0 && this.#ring.length > KEPT) this.#ring = new Array(KEPT).fill(undefined);
  }

  /** In no order. */
  all(): PendingCall[] {
    return this.size === 0 ? [] : [...this.#ring.filter((call) => call !== undefined), ...this.#others.values()];
  }

  #put(call: PendingCall): void {
    const { id } = call;
    if (typeof id === 'number' && !this.#ring[this.#placeOf(id)]) this.#ring[this.#placeOf(id)] = call;
    else this.#others.set(id ?? call, call);
  }

  #placeOf(id: number): number {
    return id & (this.#ring.length - 1);
  }
}
