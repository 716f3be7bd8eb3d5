// What a handler returns as a stream may hold a file or a socket, and each kind lets go of it in a way of its own.
import { isAsyncIterable } from '../runtime/async-values.ts';

/** Reads a stream. `stop` releases the source at once, even before the first read or during one. */
export interface Producer {
  next(): Promise<IteratorResult<unknown>>;
  stop(): Promise<void>;
}

/** A Node stream that fails while nobody listens ends the process. Its reader still gets the error. */
export function guardProducer(value: unknown): void {
  if (isAsyncIterable(value) && 'on' in value && typeof value.on === 'function') value.on('error', ignore);
}

export function openProducer(source: AsyncIterable<unknown> | ReadableStream): Producer {
  if (source instanceof ReadableStream) {
    const reader = source.getReader();
    return { next: () => reader.read() as Promise<IteratorResult<unknown>>, stop: () => reader.cancel() };
  }
  guardProducer(source);
  const iterator = source[Symbol.asyncIterator]();
  return {
    next: () => Promise.resolve(iterator.next()),
    async stop() {
      if ('destroy' in source && typeof source.destroy === 'function') source.destroy();
      await iterator.return?.();
    },
  };
}

/** Stops a result that nobody will read, if it is a stream. */
export function discardProducer(value: unknown): void {
  if (isAsyncIterable(value)) (async () => openProducer(value).stop())().catch(ignore);
}

function ignore(): void {}
