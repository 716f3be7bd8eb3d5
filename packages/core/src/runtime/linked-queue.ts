/** What can stand in a `LinkedQueue`, one at a time. */
export interface Linked<Entry> {
  queued: boolean;
  previous: Entry | undefined;
  next: Entry | undefined;
}

/** A first-in, first-out queue whose entries hold its links, so that any of them leaves at once. */
export class LinkedQueue<Entry extends Linked<Entry>> {
  first: Entry | undefined;
  size = 0;
  #last: Entry | undefined;

  push(entry: Entry): void {
    entry.queued = true;
    entry.previous = this.#last;
    if (this.#last) this.#last.next = entry;
    else this.first = entry;
    this.#last = entry;
    this.size++;
  }

  remove(entry: Entry): void {
    const { previous, next } = entry;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    entry.queued = false;
    entry.previous = undefined;
    entry.next = undefined;
    this.size--;
  }
}
