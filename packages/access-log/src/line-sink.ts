/** A stream that log lines can go to. */
export type LogStream = Pick<NodeJS.WritableStream, 'write'> &
  Partial<Pick<NodeJS.WritableStream, 'on'>> & { readonly writableLength?: number };

const FLUSH_AT = 32_768;
/** With this much unwritten, lines are dropped and counted: a stalled log must not fill the heap. */
const BACKLOG_BYTES = 16 * 1024 * 1024;

const sinks = new WeakMap<LogStream, LineSink>();
const unflushed = new Set<LineSink>();
let watchingExit = false;

/** Writes the lines of one tick to a stream at once. There is one for each stream, so that lines stay in order. */
export class LineSink {
  readonly #stream: LogStream;
  #text = '';
  #dropped = 0;

  static for(stream: LogStream): LineSink {
    const sink = sinks.get(stream) ?? new LineSink(stream);
    sinks.set(stream, sink);
    return sink;
  }

  private constructor(stream: LogStream) {
    this.#stream = stream;
    // A full disk or a closed pipe must not end the process.
    stream.on?.('error', reportOnce);
    if (!watchingExit) process.on('exit', flushAll);
    watchingExit = true;
  }

  write(line: string): void {
    if (this.#text === '') {
      if (unflushed.size === 0) process.nextTick(flushAll);
      unflushed.add(this);
    }
    this.#text += `${line}\n`;
    if (this.#text.length >= FLUSH_AT) this.flush();
  }

  flush(): void {
    const text = this.#text;
    this.#text = '';
    if (text === '') return;
    if ((this.#stream.writableLength ?? 0) > BACKLOG_BYTES) {
      if (this.#dropped++ === 0)
        process.emitWarning('The access log is dropping lines, because its stream is 16 MiB behind');
      return;
    }
    try {
      this.#stream.write(text);
    } catch (error) {
      reportOnce(error);
    }
  }
}

function flushAll(): void {
  for (const sink of unflushed) {
    unflushed.delete(sink);
    sink.flush();
  }
}

let reported = false;

/** A log that fails does so for every call, so only its first failure is shown. */
export function reportOnce(error: unknown): void {
  if (!reported) console.error('Trunkline: the access log failed, and calls go on without it:', error);
  reported = true;
}
