import { type Readable, Writable } from 'node:stream';
import { checkOptions, type Evaluator, LinkServer, SERVER_OPTIONS, type ServerOptions } from '@trunkline/core';
import { type Framer, type Framing, framerFor } from '@trunkline/lines';
import { StreamLink } from '@trunkline/sockets';

/** What a `StdioServer` takes. */
export interface StdioServerOptions extends ServerOptions {
  /** Default `'ndjson'`. */
  framing?: Framing | undefined;
}

/** Serves an evaluator on this process's stdin and stdout. It closes when its input has ended and its calls are answered. */
export class StdioServer extends LinkServer {
  /** @internal What a module's worker has agreed with its parent. */
  impliedTimeLeft: number | undefined;
  readonly #framer: Framer;
  #listening = false;
  #restoreStdout: (() => void) | undefined;

  constructor(evaluator: Evaluator, options: StdioServerOptions = {}) {
    checkOptions('new StdioServer()', options, { ...SERVER_OPTIONS, framing: true });
    super(evaluator, options);
    this.#framer = framerFor(options.framing);
  }

  /** Only its parent process can reach it, so this is a name and not an address. */
  get url(): string {
    return 'stdio:';
  }

  /** Starts reading. From now until it closes, whatever else is written to `process.stdout` goes to stderr. */
  async listen({ input = process.stdin, output }: { input?: Readable; output?: Writable } = {}): Promise<this> {
    if (this.#listening || this.closing) throw new Error('A StdioServer can listen only once');
    this.#listening = true;
    const link = new StreamLink(input, output ?? this.#claimStdout(), this.#framer);
    const { impliedTimeLeft } = this;
    const origin = {
      transport: 'process',
      remote: `pid ${process.ppid}`,
      usesStdout: output === undefined,
      impliedTimeLeft,
    };
    link.attach(this.accept(link, origin), this.dispatcher.limits.maxMessageBytes);
    this.once('disconnected', () => {
      link.close(true);
      return this.close();
    });
    return this;
  }

  protected stopAccepting(): void {}

  protected release(): void {
    this.#restoreStdout?.();
  }

  #claimStdout(): Writable {
    const { stdout, stderr } = process;
    const { write } = stdout;
    const output = new Writable({
      decodeStrings: false,
      write: (chunk, encoding, done) => void write.call(stdout, chunk, encoding, done),
    });
    // A write that is left half done could have a direct write to descriptor 1 land in its middle.
    Reflect.get(stdout, '_handle')?.setBlocking?.(true);
    stdout.on('error', (error) => output.destroy(error));
    stdout.write = (...args: unknown[]): boolean => {
      Reflect.apply(stderr.write, stderr, args);
      return true;
    };
    this.#restoreStdout = () => {
      stdout.write = write;
    };
    return output;
  }
}
