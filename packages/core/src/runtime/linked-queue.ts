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
  last: Entry | undefined;

  /** Adds it at the end, or else behind `previous`. */
  push(entry: Entry, previous = this.last): void {
    const next = previous?.next;
    entry.queued = true;
    entry.previous = previous;
    entry.next = next;
    if (previous) previous.next = entry;
    else this.first = entry;
    if (next) next.previous = entry;
    else this.last = entry;
    this.size++;
  }

  /** Those that match, in order. */
  filter(matches: (entry: Entry) => boolean): Entry[] {
    const found: Entry[] = [];
    for (let entry = this.first; entry; entry = entry.next) if (matches(entry)) found.push(entry);
    return found;
  }

  remove(entry: Entry): void {
    const { previous, next } = entry;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    entry.queued = false;
    entry.previous = undefined;
    entry.next = undefined;
    this.size--;
  }
}
