import { roleOf } from '../contests.ts';
import { POOL_SIZE } from '../methods.ts';
import { type Overload, RECOVERY_LIMIT, TIMEOUT } from '../offer.ts';
import { Pair } from '../pair.ts';
import { capacityOf, type Entry } from '../race.ts';
import { number, percent, table } from '../report/cells.ts';
import { chart } from '../report/chart.ts';
import type { Section } from '../report/section.ts';
import type { Settings } from '../settings.ts';

const FACTORS = [2, 5, 10];

const HANDLERS = [
  { title: 'Computing', workload: 'cpu', limit: {} },
  { title: 'Waiting on a pool', workload: 'query', limit: { maxConcurrent: POOL_SIZE } },
] as const;

const SERVERS: Omit<Entry, 'workload'>[] = [
  { label: 'TCP, deadlines', transport: 'tcp', stack: 'trunkline', variant: { deadlines: true } },
  { label: 'TCP, defaults', transport: 'tcp', stack: 'trunkline' },
  { label: 'WebSocket', transport: 'websocket', stack: 'trunkline' },
  { label: 'HTTP, 100 in flight', transport: 'http', stack: 'trunkline', variant: { maxInFlight: 100 } },
  { label: 'HTTP, defaults', transport: 'http', stack: 'trunkline' },
  { label: 'A worker', transport: 'process', stack: 'trunkline' },
  { label: 'jayson, HTTP', transport: 'http', stack: 'jayson' },
  { label: 'Nest, TCP', transport: 'tcp', stack: 'nest' },
];

interface Outcome extends Overload {
  label: string;
  stack: string;
  handler: string;
  factor: number;
  capacity: number;
  share: number;
}

/** Each burst meets new processes, so that none finds a backlog, or a client that has learnt from the last. */
async function bursts(entry: Entry, handler: string, settings: Settings): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  let capacity: number | undefined;
  for (const factor of FACTORS) {
    await using pair = new Pair(entry, `${entry.workload}-${factor}x`, settings.profiles);
    await pair.client.ask('connect', await pair.serve(), pair.setup, entry.workload);
    if (capacity === undefined) capacity = await capacityOf(pair, settings);
    else await pair.client.ask('round', settings.duration);
    const got = await pair.client.ask('overload', capacity * factor, settings.offer);
    outcomes.push({
      ...got,
      label: entry.label,
      stack: entry.stack,
      handler,
      factor,
      capacity,
      share: got.goodput / capacity,
    });
  }
  return outcomes;
}

function seconds({ recovery }: Outcome): string {
  return recovery === undefined ? `over ${RECOVERY_LIMIT / 1000} s` : `${(recovery / 1000).toFixed(1)} s`;
}

function plot(outcomes: Outcome[]): string {
  const panels = FACTORS.flatMap((factor) =>
    HANDLERS.map(({ title }) => ({
      title: `${title}, at ${factor} times capacity`,
      full: 1,
      bars: outcomes
        .filter((each) => each.factor === factor && each.handler === title)
        .map((each) => ({
          label: each.label,
          role: roleOf(each.stack),
          value: each.share,
          text: `${percent(each.share)} · ${seconds(each)}`,
        })),
    })),
  );
  const note = `The share of capacity answered within ${TIMEOUT} ms, and how soon the server is normal after. Trunkline is blue.`;
  return chart('Under overload', note, panels);
}

export async function goodput(settings: Settings): Promise<Section> {
  const outcomes: Outcome[] = [];
  for (const { title, workload, limit } of HANDLERS) {
    for (const server of SERVERS.filter(({ transport }) => settings.transports.includes(transport))) {
      const variant = { ...server.variant, ...limit };
      outcomes.push(...(await bursts({ ...server, workload, variant }, title, settings)));
    }
  }
  const heads = ['Handler', 'Server', 'Capacity/s', 'Offered', 'In time', 'Normal after', "Sender's worst lag ms"];
  const rows = outcomes.map((each) => {
    const { handler, label, capacity, factor, share, lag } = each;
    return [handler, label, number(capacity), `${factor}×`, percent(share), seconds(each), number(lag)];
  });
  const targets = outcomes
    .filter(({ stack }) => stack === 'trunkline')
    .map((each) => ({
      text: `${each.handler}, ${each.label}, ${each.factor}×: ${percent(each.share)} and ${seconds(each)} (aim 80% and 1 s)`,
      isMet: each.share >= 0.8 && each.recovery !== undefined && each.recovery <= 1000,
    }));
  return { table: table(heads, rows, 2), chart: plot(outcomes), targets };
}
