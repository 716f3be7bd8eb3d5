import { readFileSync } from 'node:fs';

/** How long a worker may leave a ping unanswered while it computes. */
const WHILE_BUSY = 1000;
/** The same while it only waits, as a synchronous program does in `sleep` or a query. */
const WHILE_WAITING = 30_000;

/** Tells a worker that is stuck in a loop from one that is merely waiting. Without `/proc`, both count as stuck. */
export class StuckWatch {
  readonly #pid: number | undefined;
  #ticks: number | undefined;
  #busyFor = 0;
  #silentFor = Infinity;

  constructor(pid: number | undefined) {
    this.#pid = pid;
  }

  /** Asked again and again while a ping is unanswered. */
  isStuck(silentFor: number): boolean {
    const ticks = cpuTicks(this.#pid);
    const elapsed = silentFor - this.#silentFor;
    if (elapsed <= 0) this.#busyFor = 0;
    else if (ticks === undefined || ticks > (this.#ticks ?? 0)) this.#busyFor += elapsed;
    this.#ticks = ticks;
    this.#silentFor = silentFor;
    return this.#busyFor >= WHILE_BUSY || silentFor >= WHILE_WAITING;
  }
}

function cpuTicks(pid: number | undefined): number | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const [user, system] = stat
      .slice(stat.lastIndexOf(')') + 2)
      .split(' ')
      .slice(11);
    return Number(user) + Number(system);
  } catch {
    return undefined;
  }
}
