import type { Body } from '../messages.ts';

/** Gathers the replies to one batch, in request order. */
export class BatchReply {
  readonly parts: (Body | undefined)[] = [];
  /** The entries that are still to be answered, plus one while entries are being started. */
  waiting = 1;
  /** Log entries, held until the reply has left and its HTTP status is known. */
  readonly logs: (() => void)[] = [];

  /** `room` is how many bytes the replies may still take. */
  constructor(public room: number) {}

  /** Returns the position of one more reply. */
  expect(): number {
    this.waiting++;
    return this.parts.push(undefined) - 1;
  }
}
