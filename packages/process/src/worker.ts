import { type ChildProcess, spawn } from 'node:child_process';
import { Duplex, type Writable } from 'node:stream';
import type { Body, Limits, Link, Receiver } from '@trunkline/core';
import type { Framer } from '@trunkline/lines';
import { StreamLink } from '@trunkline/sockets';
import type { Launch } from './launch.ts';
import type { RecycleOptions } from './pool-options.ts';
import { reapWithParent } from './reaper.ts';
import type { SensitiveNames } from './sensitive-methods.ts';
import { StuckWatch } from './stuck-watch.ts';
import { Wear } from './wear.ts';
import { forward, Tail } from './worker-output.ts';

/** How long a worker has to leave by itself after its input ends, and again after SIGTERM. */
const PATIENCE = { graceful: 2000, forced: 100, terminated: 1000, retired: 30_000 };
/** How long after an exit its pipes are still read. A grandchild may hold them open for ever. */
const PIPE_WAIT = 100;

/** The `cause` of a call that failed because its worker ended. */
export class WorkerExitError extends Error {
  override name = 'WorkerExitError';

  constructor(
    /** Null if a signal ended it. */
    readonly exitCode: number | null,
    readonly signal: NodeJS.Signals | null,
    /** The last 2000 bytes of its stderr. */
    readonly stderr: string,
  ) {
    const how = signal ? `was killed by ${signal}` : `exited with code ${exitCode}`;
    super(`the worker ${how}${stderr && `. The last of its stderr:\n${stderr}`}`);
  }
}

/** One child process, as a link. */
export class Worker implements Link {
  /** Resolves once it can take calls, and rejects with the reason that it never will. */
  readonly ready: Promise<SensitiveNames>;
  /** Resolves when it has gone. */
  readonly exited: Promise<void>;
  /** Whether it has ever sent a message. */
  answered = false;
  readonly isSpent?: (calls: number) => boolean;
  readonly #isModule: boolean = false;
  readonly #child: ChildProcess;
  readonly #receiver: Receiver;
  readonly #watch: StuckWatch;
  readonly #timers: ReturnType<typeof setTimeout>[] = [];
  #pipes: StreamLink | undefined;
  #gone = false;
  /** Set until a module's first line has come. */
  #onFirstLine: ((line: Body) => void) | undefined;

  constructor(
    launch: Launch,
    framer: Framer,
    limits: Limits,
    receiver: Receiver,
    output: Writable | false,
    recycle?: RecycleOptions,
  ) {
    const { isModule } = launch;
    const child = spawn(launch.command, launch.args(limits), {
      cwd: launch.cwd,
      env: launch.env(),
      stdio: isModule ? [launch.script ? 'pipe' : 'ignore', 'pipe', 'pipe', 'pipe'] : 'pipe',
      windowsHide: true,
    });
    this.#child = child;
    this.#receiver = receiver;
    this.#watch = new StuckWatch(child.pid);
    const death = this.#awaitDeath(output);
    this.ready = new Promise((resolve, reject) => {
      child.on('error', reject);
      death.then(reject);
      if (isModule) this.#onFirstLine = (line) => settleLoad(line, resolve, reject);
      else child.once('spawn', () => resolve([]));
    });
    this.exited = death.then((cause) =>
      receiver.closed(Object.assign(cause, this.answered || isModule ? {} : { permanent: true })),
    );
    if (child.pid === undefined) return;
    launch.script?.().then(
      // A worker that dies before it has read this is reported by its exit.
      (script) => child.stdin?.on('error', () => {}).end(script),
      (error: unknown) => {
        child.emit('error', error);
        this.close(true);
      },
    );
    if (recycle) {
      const wear = new Wear(child.pid, recycle);
      this.isSpent = (calls) => wear.isSpent(calls);
    }
    this.#isModule = isModule;
    reapWithParent(child);
    if (isModule) child.stdout?.on('data', (chunk: Buffer) => forward(output, chunk));
    this.#connect(framer, limits);
  }

  send(text: string): boolean {
    return this.#pipes?.send(text) === true;
  }

  flush(): void {
    this.#pipes?.flush();
  }

  pause(paused: boolean): void {
    this.#pipes?.pause(paused);
  }

  /** End of input, then SIGTERM, then SIGKILL. */
  close(force: boolean): void {
    if (this.#gone) return;
    const wait = force ? PATIENCE.forced : PATIENCE.graceful;
    this.#pipes?.flush();
    this.#input?.end();
    this.#timers.push(
      setTimeout(() => this.#child.kill('SIGTERM'), wait),
      setTimeout(() => this.#child.kill('SIGKILL'), wait + PATIENCE.terminated),
    );
  }

  /** A module leaves once its notifications have ended, however long they take. A command may not leave unasked. */
  retire(): void {
    this.#pipes?.flush();
    this.#input?.end();
    if (!this.#isModule && !this.#gone) this.#timers.push(setTimeout(() => this.close(false), PATIENCE.retired));
  }

  unresponsive(silentFor: number): void {
    if (!this.#watch.isStuck(silentFor)) return;
    this.close(true);
    this.#receiver.closed(new Error('the worker was stuck past a time-out, and has been stopped'));
  }

  get #input(): Writable | null {
    const channel = this.#child.stdio[3];
    return channel instanceof Duplex ? channel : this.#child.stdin;
  }

  #connect(framer: Framer, limits: Limits): void {
    const input = this.#input;
    const channel = this.#child.stdio[3];
    const replies = channel instanceof Duplex ? channel : this.#child.stdout;
    if (!input || !replies) return;
    // A broken pipe is not reported: the exit that follows says more, and `close` makes sure that it does follow.
    const hangUp = (): void => this.close(this.#input?.writableEnded !== true);
    const pipeReceiver: Receiver = {
      receive: (body) => this.#receive(body),
      drained: () => this.#receiver.drained(),
      ended: (tooLarge) => (tooLarge ? this.#receiver.ended(true) : hangUp()),
      closed: hangUp,
    };
    // The first line may carry a stack trace, however low the limit is.
    this.#pipes = new StreamLink(replies, input, framer).attach(pipeReceiver, Math.max(limits.maxMessageBytes, 16_384));
  }

  #receive(body: Body): void {
    const onFirstLine = this.#onFirstLine;
    if (onFirstLine) {
      this.#onFirstLine = undefined;
      onFirstLine(body);
    } else {
      this.answered ||= typeof body === 'string' && body.includes('"jsonrpc"');
      this.#receiver.receive(body);
    }
  }

  #awaitDeath(output: Writable | false): Promise<WorkerExitError> {
    const child = this.#child;
    const tail = new Tail();
    child.stderr?.on('data', (chunk: Buffer) => {
      tail.add(chunk);
      forward(output, chunk);
    });
    for (const pipe of child.stdio ?? []) pipe?.on('error', () => {});
    return new Promise((resolve) => {
      const end = (): void => {
        this.#gone = true;
        for (const timer of this.#timers) clearTimeout(timer);
        for (const pipe of child.stdio ?? []) pipe?.destroy();
        resolve(new WorkerExitError(child.exitCode, child.signalCode, tail.toString()));
      };
      child.once('close', end);
      child.once('exit', () => this.#gone || this.#timers.push(setTimeout(() => setImmediate(end), PIPE_WAIT)));
    });
  }
}

function settleLoad(line: Body, resolve: (sensitive: SensitiveNames) => void, reject: (error: unknown) => void): void {
  try {
    const report = JSON.parse(String(line));
    if (report.ready === true) resolve(report.sensitive);
    else reject(Object.assign(new Error(report.message), { name: report.name, stack: report.stack }));
  } catch (error) {
    reject(error);
  }
}
