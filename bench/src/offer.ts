// Open-loop load: calls arrive on a schedule, whether or not earlier ones have been answered.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Call } from './stack.ts';
import { median, percentile } from './statistics.ts';
import { type Workload, wrongResult } from './workloads.ts';

/** The callers' time-out under overload, in milliseconds. */
export const TIMEOUT = 500;
/** How long a server is watched after an overload. */
export const RECOVERY_LIMIT = 2000;
/** A server is normal once it answers this quickly. */
const NORMAL = 100;
/** Timers are no finer, so the calls of one millisecond leave together. */
const TICK = 1;

interface Offered {
  /** How late the sender ran at worst, in milliseconds. */
  lag: number;
  failures: number;
  settled: Promise<void>;
}

/**
 * Resolves when the last call has been made. A latency counts from when its call was due, so a sender that falls behind
 * cannot hide a delay. `at` counts from the start. A wrong result is an unhandled rejection, which ends the process.
 */
async function offer(
  call: Call,
  workload: Workload,
  rate: number,
  duration: number,
  onAnswer: (latency: number, at: number) => void,
): Promise<Offered> {
  const total = Math.ceil((rate * duration) / 1000);
  const { promise, resolve } = deferred();
  const offered = { lag: 0, failures: 0, settled: promise };
  const started = performance.now();
  const clock = (): number => performance.now() - started;
  let open = total;
  const send = (serial: number, since: number): Promise<void> =>
    call(workload.method, workload.params(serial)).then(
      (result) => {
        if (!workload.isRight(result, serial)) throw wrongResult(workload, serial, result);
        const at = clock();
        onAnswer(at - since, at);
        if (--open === 0) resolve();
      },
      () => {
        offered.failures++;
        if (--open === 0) resolve();
      },
    );
  const dueAt = (serial: number): number => (serial * 1000) / rate;
  for (let serial = 0; serial < total; ) {
    await sleep(TICK);
    const now = clock();
    offered.lag = Math.max(offered.lag, now - dueAt(serial));
    for (; serial < total && dueAt(serial) <= now; serial++) send(serial, Math.min(now, dueAt(serial) + TICK));
  }
  return offered;
}

function deferred(): { promise: Promise<void>; resolve(): void } {
  let resolve = (): void => {};
  const promise = new Promise<void>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

/** The latency of calls at a steady rate, in milliseconds. */
export async function steady(
  call: Call,
  workload: Workload,
  rate: number,
  duration: number,
): Promise<{ p50: number; p99: number }> {
  const latencies: number[] = [];
  const offered = await offer(call, workload, rate, duration, (latency) => latencies.push(latency));
  await offered.settled;
  if (offered.failures > 0) throw new Error(`${offered.failures} calls failed at ${Math.round(rate)} a second`);
  return { p50: median(latencies), p99: percentile(latencies, 0.99) };
}

export interface Overload {
  /** Calls a second that were answered in time. */
  goodput: number;
  /** Milliseconds from the offer's end to a call that was answered as usual, if one was within the limit. */
  recovery: number | undefined;
  lag: number;
}

/** Answers that come after the offer's end are not counted: the server would have had longer than the offer to make them. */
export async function overload(call: Call, workload: Workload, rate: number, duration: number): Promise<Overload> {
  let inTime = 0;
  const end = performance.now() + duration;
  const { lag } = await offer(call, workload, rate, duration, (latency, at) => {
    if (latency <= TIMEOUT && at <= duration) inTime++;
  });
  return { goodput: (inTime * 1000) / duration, recovery: await recovery(call, workload, end), lag };
}

async function recovery(call: Call, workload: Workload, since: number): Promise<number | undefined> {
  for (let sent = performance.now(); sent - since < RECOVERY_LIMIT; sent = performance.now()) {
    const turn = sleep(NORMAL, false);
    const answered = call(workload.method, workload.params(0)).then(
      (result) => workload.isRight(result, 0) || turn,
      () => turn,
    );
    if (await Promise.race([answered, turn])) return Math.max(0, sent - since);
  }
  return undefined;
}
