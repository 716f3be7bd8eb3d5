import { ProgressBar } from '../progress-bar.ts';

/** Counts a batch's outcomes, and shows them on a terminal. */
export class Progress extends ProgressBar {
  done = 0;
  failed = 0;

  constructor() {
    super((seconds) => {
      const counts = [this.done, this.failed, Math.round(this.done / seconds)];
      const [done, failed, speed] = counts.map((count) => count.toLocaleString('en'));
      return `${done} done, ${failed} failed, ${speed}/s`;
    });
  }

  count(failed: boolean): void {
    this.done++;
    if (failed) this.failed++;
  }
}
