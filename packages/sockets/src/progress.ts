import type { Writable } from 'node:stream';

/** A number that changes while the other side reads. Node reports a write only when all of it has left, but its handle knows. */
export function progressOf(output: Writable): number {
  const queued: unknown = Reflect.get(output, '_handle')?.writeQueueSize;
  return typeof queued === 'number' ? queued : output.writableLength;
}
