import type { Round } from './load.ts';
import { Pair, type Subject } from './pair.ts';
import type { Settings } from './settings.ts';
import { median, percentile, spread } from './statistics.ts';
import type { WorkloadName } from './workloads.ts';

export interface Entry extends Subject {
  label: string;
  workload: WorkloadName;
  /** Runs once the server listens, before the client connects. */
  prepare?(pair: Pair, address: string): Promise<void>;
}

export interface Figures {
  /** The median round's calls a second. */
  rate: number;
  spread: number;
  /** In milliseconds, over the samples of all rounds. */
  p50: number;
  p99: number;
}

/** The calls a second that a connected pair keeps up, over one long round. */
export async function capacityOf({ client }: Pair, { warmUp, rounds, duration }: Settings): Promise<number> {
  await client.ask('round', warmUp / 2);
  return (await client.ask('round', rounds * duration)).rate;
}

/** Measures entries against each other. They take turns, so that a slow spell of the machine falls on all alike. */
export async function race<E extends Entry>(entries: readonly E[], settings: Settings): Promise<(E & Figures)[]> {
  const runners = entries.map((entry) => ({
    entry,
    pair: new Pair(entry, entry.workload, settings.profiles),
    rounds: [] as Round[],
  }));
  try {
    await Promise.all(
      runners.map(async ({ entry, pair }) => {
        const address = await pair.serve();
        await entry.prepare?.(pair, address);
        await pair.client.ask('connect', address, pair.setup, entry.workload);
      }),
    );
    for (const { pair } of runners) await pair.client.ask('round', settings.warmUp);
    for (let round = 0; round < settings.rounds; round++) {
      const first = round % runners.length;
      for (const { pair, rounds } of [...runners.slice(first), ...runners.slice(0, first)]) {
        rounds.push(await pair.client.ask('round', settings.duration));
      }
    }
  } finally {
    await Promise.all(runners.map(({ pair }) => pair[Symbol.asyncDispose]()));
  }
  return runners.map(({ entry, rounds }) => {
    const rates = rounds.map((round) => round.rate);
    const latencies = rounds.flatMap((round) => round.latencies);
    return {
      ...entry,
      rate: median(rates),
      spread: spread(rates),
      p50: median(latencies),
      p99: percentile(latencies, 0.99),
    };
  });
}
