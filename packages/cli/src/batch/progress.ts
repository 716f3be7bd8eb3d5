const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Counts a batch's outcomes and, if stderr is a terminal, shows them on its last line. */
export class Progress {
  /** How much of the input has been run, from 0 to 1, where its size is known. */
  fraction: number | undefined;
  done = 0;
  failed = 0;
  #visible = false;
  readonly #started = performance.now();
  readonly #timer =
    process.stderr.isTTY && process.env.TERM !== 'dumb' ? setInterval(() => this.#draw(), 100) : undefined;

  count(failed: boolean): void {
    this.done++;
    if (failed) this.failed++;
  }

  /** Makes way for other output. The bar comes back by itself. */
  hide(): void {
    if (this.#visible) process.stderr.write(CLEAR_LINE);
    this.#visible = false;
  }

  /** Leaves the totals in place of the bar. */
  finish(): void {
    clearInterval(this.#timer);
    this.hide();
    if (this.#timer) process.stderr.write(`${this.#totals()}\n`);
  }

  #draw(): void {
    const { fraction } = this;
    const filled = '█'.repeat(Math.floor((fraction ?? 0) * BAR_WIDTH));
    const bar = fraction === undefined ? '' : `${filled.padEnd(BAR_WIDTH, '░')} ${Math.floor(fraction * 100)}%  `;
    process.stderr.write(CLEAR_LINE + (bar + this.#totals()).slice(0, (process.stderr.columns || 80) - 1));
    this.#visible = true;
  }

  #totals(): string {
    const rate = Math.round((this.done * 1000) / (performance.now() - this.#started));
    const [done, failed, speed] = [this.done, this.failed, rate].map((count) => count.toLocaleString('en'));
    return `${done} done, ${failed} failed, ${speed}/s`;
  }
}
