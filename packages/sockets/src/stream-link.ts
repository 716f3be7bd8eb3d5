import { Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { LARGE, writeLarge } from '@trunkline/buffers';
import type { Link, Receiver } from '@trunkline/core';
import type { FrameReader, Framer } from '@trunkline/lines';

import { progressOf } from './progress.ts';

/** Held-back text is written early at this length, so that the peer can work while this side still does. */
const FLUSH_AT = 4096;
/** With this much unwritten, the link reports that it is full. */
const FULL_AT = 256 * 1024;
/** How long input is still read after closing. Closing with some unread would reset the socket, and lose our last reply. */
const LINGER = 500;

/** A link over a pair of Node streams, which may be one socket. The messages of one tick leave in one write. */
export class StreamLink implements Link {
  readonly mayGoSilent = true;
  readonly #input: Readable;
  readonly #output: Writable;
  readonly #framer: Framer;
  #unwritten = '';
  #scheduled = false;
  #closing = false;
  /** Unset once the rest of the input is to be thrown away. */
  #reader: FrameReader | undefined;

  constructor(input: Readable, output: Writable, framer: Framer) {
    this.#input = input;
    this.#output = output;
    this.#framer = framer;
  }

  /** Starts reading. */
  attach(receiver: Receiver, maxMessageBytes: number): this {
    let cause: unknown;
    /** About how much has come since the last whole message. */
    let gathered = 0;
    this.#reader = this.#framer.reader(maxMessageBytes, (body) => {
      gathered = 0;
      receiver.receive(body);
    });
    const onError = (error: unknown): void => {
      cause ??= error;
      this.close(true);
    };
    this.#input.on('data', (chunk: Buffer) => {
      gathered += chunk.length;
      if (this.#reader?.push(chunk) === false) {
        this.#reader = undefined;
        receiver.ended(true);
      } else if (gathered > 0 && this.#reader) {
        receiver.gathering?.(gathered);
      }
    });
    this.#input.on('end', () => {
      this.#reader?.end();
      receiver.ended();
    });
    this.#input.on('error', onError);
    if (this.#output !== (this.#input as unknown)) this.#output.on('error', onError);
    this.#output.on('drain', () => receiver.drained());
    this.#output.on('close', () => receiver.closed(cause));
    return this;
  }

  send(text: string): boolean {
    this.#unwritten += this.#framer.frame(text);
    if (this.#unwritten.length >= FLUSH_AT) {
      this.flush();
    } else if (this.#scheduled) {
      return true;
    } else {
      this.#scheduled = true;
      process.nextTick(StreamLink.#flushLater, this);
    }
    return this.#output.writableLength < FULL_AT || !this.#output.writableNeedDrain;
  }

  flush(): void {
    const text = this.#unwritten;
    this.#unwritten = '';
    if (text === '' || !this.#output.writable) return;
    // Only a socket is sure to be done with the bytes when it calls back.
    if (text.length >= LARGE && this.#output instanceof Socket) {
      writeLarge(text, (bytes, done) => this.#output.write(bytes, done));
    } else {
      // Text that has to wait does so off the heap.
      this.#output.write(this.#output.writableLength > 0 ? Buffer.from(text) : text);
    }
  }

  pause(paused: boolean): void {
    if (paused && !this.#closing) this.#input.pause();
    else this.#input.resume();
  }

  progress(): number {
    return progressOf(this.#output);
  }

  probe(): void {
    this.#unwritten += this.#framer.filler;
    this.flush();
  }

  close(force: boolean): void {
    if (force) {
      this.#input.destroy();
      this.#output.destroy();
    } else if (!this.#closing) {
      this.#closing = true;
      this.#reader = undefined;
      this.#input.resume();
      this.flush();
      this.#output.end(() => setTimeout(() => this.close(true), LINGER).unref());
    }
  }

  static #flushLater(link: StreamLink): void {
    link.#scheduled = false;
    link.flush();
  }
}
