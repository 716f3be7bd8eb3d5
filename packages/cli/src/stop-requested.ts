import { constants } from 'node:os';

/** Resolves at SIGINT or SIGTERM, or when the `--watch` process that started this one lets go. A second signal exits at once. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    let signals = 0;
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      process.on(signal, () => (++signals > 1 ? process.exit(128 + constants.signals[signal]) : resolve()));
    }
    if (process.connected === false) resolve();
    else process.once('disconnect', resolve);
  });
}
