import type { UploadSource } from '../call/call-options.ts';
import { guardProducer, openProducer, type Producer } from '../call/producers.ts';
import { isAsyncIterable } from '../runtime/async-values.ts';

/** A call's upload, across its attempts. Its source is opened only when a server asks for it, and only once. */
export class Upload {
  begun = false;
  /** Why the attempt that began it failed, which is the answer to any other. */
  failure: unknown;
  #producer: Producer | undefined;
  #stopped = false;

  constructor(readonly source: UploadSource) {
    if (typeof source !== 'object' || !isSource(source))
      throw new TypeError('An upload must be an iterable, an async iterable, a web stream, a Blob or a Uint8Array');
    guardProducer(source);
  }

  next(): Promise<IteratorResult<unknown>> {
    this.#producer ??= openProducer(streamOf(this.source));
    return this.#producer.next();
  }

  /** Releases the source, whether or not it was read. */
  stop(): void {
    if (this.#stopped) return;
    this.#stopped = true;
    (async () => (this.#producer ?? openProducer(streamOf(this.source))).stop())().catch(() => {});
  }
}

function isSource(source: object | null): boolean {
  return (
    source instanceof Blob ||
    source instanceof ReadableStream ||
    isAsyncIterable(source) ||
    Symbol.iterator in Object(source)
  );
}

function streamOf(source: UploadSource): AsyncIterable<unknown> | ReadableStream {
  if (source instanceof Blob) return source.stream();
  if (source instanceof ReadableStream || isAsyncIterable(source)) return source;
  return (async function* () {
    yield* source instanceof Uint8Array ? [source] : source;
  })();
}
