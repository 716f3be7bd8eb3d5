import { nextTurn } from '../runtime/timing.ts';
import type { OutgoingUpload } from '../seam/transport.ts';
import { writeItem } from '../wire/items.ts';
import type { JsonCodec } from '../wire/json-codec.ts';
import { fits, type Limits, pastLimit } from '../wire/limits.ts';
import { CHUNK, type Id } from '../wire/messages.ts';
import type { RichValues } from '../wire/rich-values.ts';
import type { Upload } from './upload.ts';

/** Bytes are cut into pieces of this size at most, so that a window of them is small. */
const PIECE = 192 * 1024;
/** How long a source that never waits may keep the event loop to itself. */
const TURN = 5;

/** The attempt that an upload goes with. */
export interface UploadOwner {
  readonly id: Id | undefined;
  readonly rich: RichValues | undefined;
  readonly settled: boolean;
  /** Whether it is the source that is being waited for, which is no silence of the server's. */
  awaitSource(isWaiting: boolean): void;
  restartClock(): void;
  reject(error: unknown, ending: 'abandoned'): void;
  errorFor(code: 'TOO_LARGE', why: string): Error;
}

/** Turns an upload into messages, as fast as they are asked for. */
export class UploadWriter implements OutgoingUpload {
  /** Whether the server has asked for any. */
  pulled = false;
  #credit = 0;
  #wake: (() => void) | undefined;

  constructor(
    readonly upload: Upload,
    readonly owner: UploadOwner,
    readonly codec: JsonCodec,
    readonly limits: Limits,
  ) {}

  /** The server asks for `count` more. */
  pull(count: number, send: (text: string) => void): void {
    this.#credit += count;
    if (this.pulled) this.#wake?.();
    else this.#pump(send).catch(() => {});
    this.pulled = true;
  }

  messages(): AsyncIterable<string> {
    this.upload.begun = true;
    return this.#write();
  }

  blob(): Blob | undefined {
    const { source } = this.upload;
    if (!(source instanceof Blob)) return undefined;
    this.upload.begun = true;
    return source;
  }

  heard(): void {
    this.owner.restartClock();
  }

  handedOver(): void {
    this.owner.awaitSource(true);
  }

  /** Its attempt has ended. */
  end(error: unknown): void {
    if (!this.upload.begun) return;
    this.upload.failure = error;
    this.upload.stop();
    this.#wake?.();
  }

  async #pump(send: (text: string) => void): Promise<void> {
    for await (const text of this.messages()) {
      send(text);
      this.#credit--;
      while (this.#credit < 1 && !this.owner.settled) {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
    }
  }

  async *#write(): AsyncGenerator<string> {
    const { owner, codec, limits } = this;
    const idText = JSON.stringify(owner.id);
    // Base64 takes a third more, and the message round it some bytes of its own.
    const size = Math.max(3, Math.min(PIECE, Math.floor(limits.maxMessageBytes * 0.7) - 128));
    let turnEnds = 0;
    let index = 0;
    try {
      for (let next = await this.#read(); !next.done; next = await this.#read()) {
        for (const piece of piecesOf(next.value, size)) {
          const text = writeItem(codec, CHUNK, piece, idText, piece instanceof Uint8Array ? undefined : owner.rich, {
            index: index++,
          });
          if (!fits(text, limits.maxMessageBytes))
            throw owner.errorFor('TOO_LARGE', `an item of the upload ${pastLimit('maxMessageBytes', limits)}`);
          yield text;
        }
        if (performance.now() < turnEnds) continue;
        await nextTurn();
        turnEnds = performance.now() + TURN;
      }
    } catch (error) {
      owner.reject(error, 'abandoned');
      throw error;
    }
    yield codec.aside(CHUNK, idText, { index, done: true });
  }

  /** A source that was stopped may seem to end, and that must not reach the server as the end of the upload. */
  async #read(): Promise<IteratorResult<unknown>> {
    this.owner.awaitSource(true);
    const next = this.owner.settled ? undefined : await this.upload.next();
    if (!next || this.owner.settled) throw new Error('The call has ended');
    this.owner.awaitSource(false);
    return next;
  }
}

function* piecesOf(item: unknown, size: number): Generator<unknown> {
  if (!(item instanceof Uint8Array) || item.length <= size) yield item;
  else for (let at = 0; at < item.length; at += size) yield item.subarray(at, at + size);
}
