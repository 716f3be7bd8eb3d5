import type { PendingCall } from '../client/attempt.ts';

/** The calls that wait for a link, oldest first. It is a linked list, so that one which times out leaves at once. */
export class CallQueue {
  first: PendingCall | undefined;
  size = 0;
  #last: PendingCall | undefined;

  push(call: PendingCall): void {
    call.queued = true;
    call.previous = this.#last;
    if (this.#last) this.#last.next = call;
    else this.first = call;
    this.#last = call;
    this.size++;
  }

  remove(call: PendingCall): void {
    const { previous, next } = call;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    call.queued = false;
    call.previous = undefined;
    call.next = undefined;
    this.size--;
  }
}
