import { TRANSPORTS } from './contests.ts';
import { Pair } from './pair.ts';
import { type Entry, race } from './race.ts';
import { FIGURE_HEADS, figureCells, number, percent, table, times, verdict } from './report/cells.ts';
import type { Settings } from './settings.ts';
import type { TransportName, Variant } from './stack.ts';
import { median, spread } from './statistics.ts';

const IDLE_CONNECTIONS = 5000;

interface Change extends Entry {
  /** The least multiple of the first entry's rate that it should reach. */
  target?: number;
}

function trunkline(label: string, transport: TransportName, workload: Entry['workload'], variant?: Variant): Entry {
  return { label, transport, workload, variant, stack: 'trunkline' };
}

/** Races entries, and gives rows that compare each with the first. */
async function compare(entries: Change[], settings: Settings): Promise<string[][]> {
  const results = await race(entries, settings);
  return results.map((result, at) => {
    const ratio = result.rate / (results[0]?.rate ?? Number.NaN);
    const target = result.target ? verdict(times(result.target), ratio >= result.target) : '';
    return [result.label, ...figureCells(result), at === 0 ? '' : times(ratio), target];
  });
}

function carriers({ transports }: Settings): TransportName[] {
  return transports.filter((transport) => transport !== 'xmlrpc');
}

/** Trunkline's own costs. Each resolves with a Markdown table. */
export const extras = {
  async features(settings: Settings): Promise<string> {
    const entries = [
      trunkline('None', 'tcp', 'small'),
      { ...trunkline('Access log, bodies off', 'tcp', 'small', 'log'), target: 0.5 },
      trunkline('Access log, bodies on', 'tcp', 'small', 'log-bodies'),
      trunkline('A zod schema', 'tcp', 'small', 'zod'),
      trunkline('Three middlewares', 'tcp', 'small', 'middleware'),
    ];
    return table(['Feature', ...FIGURE_HEADS, 'Against none', 'Target'], await compare(entries, settings));
  },

  async application(settings: Settings): Promise<string> {
    const entries = [
      { ...trunkline('Bare loop', 'tcp', 'application'), stack: 'floor-application' },
      { ...trunkline('Trunkline', 'tcp', 'application', 'application'), target: 0.6 },
    ];
    return table(['Stack', ...FIGURE_HEADS, 'Against bare loop', 'Target'], await compare(entries, settings));
  },

  async workers(settings: Settings): Promise<string> {
    const entries = [trunkline('One', 'process', 'cpu'), trunkline('Two', 'process', 'cpu', 'two-workers')];
    const rows = (await compare(entries, settings)).map((row) => row.slice(0, -1));
    return table(['Workers', ...FIGURE_HEADS, 'Against one'], rows);
  },

  async flood(settings: Settings): Promise<string> {
    const rows: string[][] = [];
    for (const transport of carriers(settings)) {
      const entries = [
        trunkline(`${TRANSPORTS[transport]}, 256`, transport, 'small'),
        { ...trunkline(`${TRANSPORTS[transport]}, 2560`, transport, 'flood'), target: 0.5 },
      ];
      rows.push(...(await compare(entries, settings)));
    }
    return table(['Calls in flight', ...FIGURE_HEADS, 'Against 256', 'Target'], rows);
  },

  async startup({ rounds, profiles }: Settings): Promise<string> {
    await using pair = new Pair({ transport: 'process', stack: 'trunkline' }, 'startup', profiles);
    await pair.client.ask('startup', pair.setup);
    const starts = [];
    while (starts.length < rounds * 3) starts.push(await pair.client.ask('startup', pair.setup));
    const bare = starts.map((start) => start.bare);
    const worker = starts.map((start) => start.worker);
    const ratio = median(worker) / median(bare);
    const cells = (values: number[]): string[] => [number(median(values)), `±${percent(spread(values))}`];
    return table(
      ['From the spawn to', 'ms', 'Spread', 'Against bare', 'Target'],
      [
        ["A bare `node`'s first output", ...cells(bare), '', ''],
        ["A worker's first reply", ...cells(worker), times(ratio), verdict('1.5× at most', ratio <= 1.5)],
      ],
    );
  },

  async idle({ profiles }: Settings): Promise<string> {
    await using pair = new Pair({ transport: 'tcp', stack: 'trunkline' }, 'idle', profiles, ['--expose-gc']);
    const { resident, heap } = await pair.client.ask('idle', await pair.serve(), pair.setup, IDLE_CONNECTIONS);
    const target = verdict('under 20 KB', resident < 20_000);
    return table(
      ['Idle TCP connections', 'Resident KB each', 'Heap KB each', 'Target'],
      [[number(IDLE_CONNECTIONS), number(resident / 1000), number(heap / 1000), target]],
    );
  },

  async sizes(settings: Settings): Promise<string> {
    const rows: string[][] = [];
    for (const transport of carriers(settings)) {
      const echo = async (mebibytes: number): Promise<{ time: number; growth: number }> => {
        await using pair = new Pair({ transport, stack: 'trunkline' }, 'sizes', settings.profiles, [
          '--max-old-space-size=256',
        ]);
        return await pair.client.ask('echo', await pair.serve(), pair.setup, mebibytes * 2 ** 20);
      };
      const [small, large] = [await echo(1), await echo(10)];
      const growth = [small, large].map((each) => number(each.growth / 1e6));
      rows.push([
        TRANSPORTS[transport],
        number(small.time),
        number(large.time),
        times(large.time / small.time),
        ...growth,
      ]);
    }
    return table(['An echo over', '1 MiB, ms', '10 MiB, ms', 'Ratio', '1 MiB, server MB', '10 MiB, server MB'], rows);
  },

  async stream(settings: Settings): Promise<string> {
    const { streamMiB, profiles } = settings;
    const rows: string[][] = [];
    for (const transport of carriers(settings)) {
      await using pair = new Pair({ transport, stack: 'trunkline' }, 'stream', profiles);
      const got = await pair.client.ask('download', await pair.serve(), pair.setup, streamMiB * 2 ** 20);
      const megabytes = [got.bytesPerSecond, got.clientPeak, got.serverPeak].map((bytes) => number(bytes / 1e6));
      const target = verdict('under 200 MB', Math.max(got.clientPeak, got.serverPeak) < 200e6);
      rows.push([TRANSPORTS[transport], ...megabytes, target]);
    }
    return table([`${streamMiB} MiB over`, 'MB/s', 'Client peak MB', 'Server peak MB', 'Target'], rows);
  },
};

export type ExtraName = keyof typeof extras;
