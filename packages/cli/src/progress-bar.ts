const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** If stderr is a terminal, shows on its last line how far some work has come. */
export class ProgressBar {
  /** How much is done, from 0 to 1, where the size of the whole is known. */
  fraction: number | undefined;
  #visible = false;
  #timer = process.stderr.isTTY && process.env.TERM !== 'dumb' ? setInterval(() => this.#draw(), 100) : undefined;
  readonly #started = performance.now();
  readonly #totals: (seconds: number) => string;

  /** `totals` words the work that was done in so many seconds. */
  constructor(totals: (seconds: number) => string) {
    this.#totals = totals;
  }

  /** Makes way for other output. The bar comes back by itself. */
  hide(): void {
    if (this.#visible) process.stderr.write(CLEAR_LINE);
    this.#visible = false;
  }

  /** Leaves the totals in place of the bar. It can be called twice. */
  finish(): void {
    clearInterval(this.#timer);
    this.hide();
    if (this.#timer) process.stderr.write(`${this.#text()}\n`);
    this.#timer = undefined;
  }

  #draw(): void {
    const { fraction } = this;
    const filled = '█'.repeat(Math.floor((fraction ?? 0) * BAR_WIDTH));
    const bar = fraction === undefined ? '' : `${filled.padEnd(BAR_WIDTH, '░')} ${Math.floor(fraction * 100)}%  `;
    process.stderr.write(CLEAR_LINE + (bar + this.#text()).slice(0, (process.stderr.columns || 80) - 1));
    this.#visible = true;
  }

  #text(): string {
    return this.#totals((performance.now() - this.#started) / 1000);
  }
}
