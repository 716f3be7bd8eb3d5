import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { RecycleOptions } from './pool-options.ts';

/** How many milliseconds a reading of memory is good for: from /proc, and from `ps`, which takes a process of its own. */
const FRESH = process.platform === 'linux' ? 2 : 1000;

/** Says when a worker has had its time. */
export class Wear {
  #resident = 0;
  #readAt = -Infinity;

  constructor(
    readonly pid: number,
    readonly recycle: RecycleOptions,
  ) {}

  isSpent(calls: number): boolean {
    const { memory } = this.recycle;
    if (calls >= (this.recycle.calls ?? Infinity)) return true;
    if (memory === undefined || calls === 0) return false;
    if (performance.now() - this.#readAt > FRESH) this.#read();
    return this.#resident >= memory;
  }

  #read(): void {
    const take = (kilobytes: string | undefined): void => {
      this.#resident = Number(kilobytes ?? 0) * 1024;
    };
    this.#readAt = performance.now();
    if (process.platform !== 'linux') {
      execFile('ps', ['-o', 'rss=', '-p', `${this.pid}`], (_, output) => take(output));
      return;
    }
    try {
      take(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${this.pid}/status`, 'latin1'))?.[1]);
    } catch {
      // It has exited, which its link reports.
    }
  }
}
