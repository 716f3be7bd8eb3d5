import type { Writable } from 'node:stream';
import type { Body, Receiver } from '@trunkline/core';

const TAIL_BYTES = 2000;
/** With this much unwritten, output is dropped: a worker must not be held up, nor this process filled. */
const BACKLOG_BYTES = 4 * 1024 * 1024;
/** Where a message may start in a line that has a stray print ahead of it. */
const MESSAGE_START = /\{\s*"(jsonrpc|id|result|error|method)"\s*:/g;

/** Passes on what a worker prints, without ever making it wait. */
export function forward(output: Writable | false, chunk: Body): void {
  if (output === false || !output.writable || output.writableLength > BACKLOG_BYTES) return;
  output.write(chunk, (error) => {
    if (error && output.listenerCount('error') === 0) output.once('error', () => {});
  });
}

/** Takes a line of a program's stdout that is not JSON-RPC. A print with no newline may have a real message behind it. */
export function salvage(line: Body, receiver: Receiver, output: Writable | false): void {
  const bytes = typeof line === 'string' ? Buffer.from(line) : Buffer.from(line.buffer, line.byteOffset, line.length);
  let tries = 8;
  for (const { index } of bytes.toString('latin1').matchAll(MESSAGE_START)) {
    if (index === 0 || !isMessage(bytes.toString('utf8', index))) {
      if (--tries === 0) break;
      continue;
    }
    forward(output, bytes.subarray(0, index));
    receiver.receive(bytes.subarray(index));
    return;
  }
  forward(output, Buffer.concat([bytes, Buffer.from('\n')]));
}

function isMessage(text: string): boolean {
  try {
    return JSON.parse(text).jsonrpc === '2.0';
  } catch {
    return false;
  }
}

/** The last of a worker's stderr, for the error that reports its death. */
export class Tail {
  #bytes = Buffer.alloc(0);

  add(chunk: Buffer): void {
    this.#bytes = Buffer.concat([this.#bytes, chunk.subarray(-TAIL_BYTES)]).subarray(-TAIL_BYTES);
  }

  toString(): string {
    return this.#bytes.toString().trim();
  }
}
