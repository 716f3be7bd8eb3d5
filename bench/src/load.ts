import type { Call } from './stack.ts';
import { type Workload, wrongResult } from './workloads.ts';

/** About how many calls of a round are timed. Reading the clock for each would be felt at a million a second. */
const SAMPLES = 4000;

export interface Round {
  /** Calls a second. */
  rate: number;
  /** In milliseconds. */
  latencies: number[];
}

/** Returns a function that keeps the workload's calls in flight for a time, and then waits for the last of them. */
export function load(call: Call, workload: Workload): (duration: number) => Promise<Round> {
  const { inFlight, method, params, isRight } = workload;
  let lastRate = 0;
  return async (duration) => {
    // Odd, so that it does not keep landing on the same place in a burst of 64 or 256.
    const stride = Math.floor((lastRate * duration) / 1000 / SAMPLES) | 1;
    const latencies: number[] = [];
    let made = 0;
    let running = true;
    async function caller(): Promise<void> {
      do {
        const serial = made++;
        const sentAt = serial % stride === 0 ? performance.now() : 0;
        const result = await call(method, params(serial));
        if (sentAt > 0) latencies.push(performance.now() - sentAt);
        if (!isRight(result, serial)) throw wrongResult(workload, serial, result);
      } while (running);
    }
    const started = performance.now();
    setTimeout(() => {
      running = false;
    }, duration);
    await Promise.all(Array.from({ length: inFlight }, caller));
    lastRate = (made * 1000) / (performance.now() - started);
    return { rate: lastRate, latencies };
  };
}
