/** A call's time-out, unless its client or its caller gives another. */
export const DEFAULT_TIMEOUT = 30_000;

/** The longest delay that `setTimeout` honours. */
export const MAX_DELAY = 2 ** 31 - 1;

/** The nearest delay that `setTimeout` takes. Newer Nodes print a warning for a negative one. */
export function timerDelay(wanted: number): number {
  return Math.max(0, Math.min(wanted, MAX_DELAY));
}

/** How long to wait after `failures` failures in a row: it doubles each time, less up to half as jitter. */
export function backoff(failures: number, first = 100, most = 5000): number {
  return Math.min(most, first * 2 ** (failures - 1)) * (1 - Math.random() / 2);
}

/** Resolves after `delay` milliseconds, or as soon as `signal` aborts. */
export function sleep(delay: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, signal?.aborted ? 0 : timerDelay(delay));
    signal?.addEventListener('abort', wake);
  });
}

// Taken now, and from where tests do not mock them: a call must get through while time stands still.
const scheduler = globalThis.process?.getBuiltinModule?.('timers/promises')?.scheduler;
const later = globalThis.process?.nextTick ?? setTimeout;

/** Whether `nextTurn` is quick. A browser's is a timer, which may take a second. */
export const TURNS_ARE_QUICK = scheduler !== undefined;

/** Runs `task` once the current code, and the promise callbacks that follow from it, have run. */
export function atEndOfTick(task: () => void): void {
  Promise.resolve().then(() => later(task));
}

/** Resolves once the event loop has had a turn, in which sockets are read. */
export function nextTurn(): Promise<void> {
  return scheduler?.yield() ?? sleep(0);
}
