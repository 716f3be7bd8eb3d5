import { LinkedQueue } from '../runtime/linked-queue.ts';

/** What the queue needs of an attempt. */
export interface Queued<Entry> {
  readonly call: { readonly kind: { readonly caller?: string | undefined } };
  /** The queue's own: entries stand in the order of their rounds. */
  round: number;
  queued: boolean;
  previous: Entry | undefined;
  next: Entry | undefined;
}

/** The attempts that wait for a link, oldest first. In a gateway its callers take turns, so that none waits behind another's flood. */
export class CallQueue<Entry extends Queued<Entry>> extends LinkedQueue<Entry> {
  readonly #callers = new Map<string, { latest: Entry; round: number; count: number }>();

  override push(entry: Entry): void {
    const { caller } = entry.call.kind;
    const own = caller === undefined ? undefined : this.#callers.get(caller);
    let previous = this.last;
    if (caller === undefined) {
      entry.round = previous?.round ?? 0;
    } else {
      entry.round = Math.max(own?.round ?? 0, this.first?.round ?? 0) + 1;
      if (previous && previous.round > entry.round) previous = own?.latest.queued ? own.latest : this.first;
      while (previous?.next && previous.next.round <= entry.round) previous = previous.next;
      this.#callers.set(caller, { latest: entry, round: entry.round, count: (own?.count ?? 0) + 1 });
    }
    super.push(entry, previous);
  }

  override remove(entry: Entry): void {
    const { caller } = entry.call.kind;
    const own = caller === undefined ? undefined : this.#callers.get(caller);
    if (own && caller !== undefined && --own.count === 0) this.#callers.delete(caller);
    super.remove(entry);
  }
}
