import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import pTimeout from 'p-timeout';
import type { Jobs } from './jobs.ts';

/** How long a job may take before it counts as hung. */
const PATIENCE = 300_000;

/** A measured process, seen from the one that runs the benchmark. It does one job at a time. */
export class Actor {
  readonly #name: string;
  readonly #child: ChildProcess;
  readonly #exited: Promise<unknown[]>;

  constructor(name: string, execArgv: string[]) {
    this.#name = name;
    this.#child = fork(new URL('./jobs.js', import.meta.url), { execArgv });
    this.#exited = once(this.#child, 'exit');
  }

  get hasExited(): boolean {
    return !this.#child.connected;
  }

  async ask<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    // It can fail only if the process is gone, which `died` reports.
    this.#child.send([job, args], () => {});
    const died = this.#exited.then(([code, signal]) => {
      throw new Error(`${this.#name} exited with ${signal ?? code} during "${job}"`);
    });
    const [{ result }] = await pTimeout(Promise.race([once(this.#child, 'message'), died]), {
      milliseconds: PATIENCE,
      message: `${this.#name} hung during "${job}"`,
    });
    return result;
  }

  async stop(patience = 10_000): Promise<void> {
    if (this.#child.connected) this.#child.disconnect();
    await pTimeout(this.#exited, { milliseconds: patience, fallback: () => this.#child.kill('SIGKILL') });
  }
}
