import { byteLength } from '../wire/bytes.ts';
import type { Body } from '../wire/messages.ts';

/** Kept for each entry until it is answered: enough for the error that says that its result did not fit. */
const RESERVED = 200;

/** Gathers the replies to one batch, in request order. */
export class BatchReply {
  readonly parts: (Body | undefined)[] = [];
  /** The entries that are still to be answered, plus one while entries are being started. */
  waiting = 1;
  /** How many entries have been read. */
  entered = 0;
  /** How many entries there are, until the first has started. */
  unstarted: number;
  /** Log entries, held until the reply has left and its status is known. */
  readonly logs: (() => void)[] = [];
  #free: number;

  constructor(maxBytes: number, entries: number) {
    this.unstarted = entries;
    this.#free = maxBytes - 1 - entries * RESERVED;
  }

  /** How many bytes the next reply may take. */
  get room(): number {
    return Math.max(this.#free, 0) + RESERVED - 1;
  }

  /** Returns the position of one more reply. */
  expect(): number {
    this.waiting++;
    return this.parts.push(undefined) - 1;
  }

  put(position: number, body: Body): void {
    this.parts[position] = body;
    this.#free += RESERVED - 1 - byteLength(body);
  }
}
