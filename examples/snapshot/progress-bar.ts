const WIDTH = 40;

/** Returns a function that shows how much of `total` is done: in place on a terminal, and elsewhere a line a quarter. */
export function progressBar(total: number): (done: number) => void {
  const { isTTY } = process.stdout;
  const step = isTTY ? 1 : 25;
  let shown = 0;
  return (done) => {
    const percent = Math.min(100, Math.floor((100 * done) / total / step) * step);
    if (percent === shown) return;
    shown = percent;
    const bar = '#'.repeat((WIDTH * percent) / 100).padEnd(WIDTH, '-');
    process.stdout.write(`[${bar}] ${percent}%${isTTY && percent < 100 ? '\r' : '\n'}`);
  };
}
