// What it costs to get to the first call.
import { labelOf } from '../contests.ts';
import { Pair } from '../pair.ts';
import { number, percent, table, times } from '../report/cells.ts';
import { atMost, type Section, type Target } from '../report/section.ts';
import type { Settings } from '../settings.ts';
import { median, spread } from '../statistics.ts';

export async function startup({ rounds, profiles }: Settings): Promise<Section> {
  await using pair = new Pair({ transport: 'process', stack: 'trunkline' }, 'startup', profiles);
  await pair.client.ask('startup', pair.setup);
  const starts = [];
  while (starts.length < rounds * 3) starts.push(await pair.client.ask('startup', pair.setup));
  const bare = starts.map((start) => start.bare);
  const worker = starts.map((start) => start.worker);
  const ratio = median(worker) / median(bare);
  const cells = (values: number[]): string[] => [number(median(values)), `±${percent(spread(values))}`];
  const rows = [
    ["A bare `node`'s first output", ...cells(bare), '1×'],
    ["A worker's first reply", ...cells(worker), times(ratio)],
  ];
  return {
    table: table(['From the spawn to', 'ms', 'Spread', 'Ratio'], rows),
    targets: [atMost("A worker's start against a bare one", ratio, 1.5)],
  };
}

export async function browser(): Promise<Section> {
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const stack of ['trunkline', 'orpc', 'trpc']) {
    await using pair = new Pair({ transport: 'http', stack }, 'browser', undefined);
    const { loaded, all } = await pair.client.ask('page', await pair.serve(), pair.setup);
    rows.push([labelOf(stack), number(loaded / 1000), number(all / 1000)]);
    if (stack === 'trunkline') targets.push(atMost('Loaded by the first call', loaded / 1000, 13, ' KB'));
  }
  return { table: table(['Client', 'By the first call, KB', 'Every chunk, KB'], rows), targets };
}
