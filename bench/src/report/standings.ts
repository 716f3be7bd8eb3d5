import { fastestPeer, lead, type Standing, shareOfFloor, TRANSPORTS, WORKLOADS } from '../contests.ts';
import type { TransportName } from '../stack.ts';
import { FIGURE_HEADS, figureCells, number, percent, table, times } from './cells.ts';
import { type Bar, chart } from './chart.ts';
import { atLeast, type Section } from './section.ts';

function bar({ label, role, rate }: Standing, remark: string | undefined): Bar {
  return { label, role, value: rate, text: [number(rate), remark].filter(Boolean).join(' ') };
}

/** Every figure of one transport. */
export function standingsSection(transport: TransportName, standings: readonly Standing[]): Section {
  const races = WORKLOADS.map(({ name, title }) => ({
    title,
    race: standings.filter((each) => each.workload === name),
  })).filter(({ race }) => race.length > 0);
  const rows = races.flatMap(({ title, race }) =>
    race.map((each, at) => [
      at === 0 ? title : '',
      each.label,
      ...figureCells(each),
      times(lead(each, race)),
      percent(shareOfFloor(each, race)),
    ]),
  );
  const targets = races.flatMap(({ title, race }) =>
    race.flatMap((each) => {
      const ratio = lead(each, race);
      return each.target && ratio ? atLeast(`${title}, ${each.label}`, ratio, each.target) : [];
    }),
  );
  // Batched calls have a panel of their own, since on one scale they would flatten the rest.
  const groups = [
    ...races.map(({ title, race }) => ({ title, race: race.filter((each) => !each.variant?.batched) })),
    { title: 'Small calls in batches, 256 in flight', race: standings.filter((each) => each.variant?.batched) },
  ];
  const panels = groups
    .filter(({ race }) => race.length > 0)
    .map(({ title, race }) => ({
      title,
      bars: race.toSorted((a, b) => b.rate - a.rate).map((each) => bar(each, `±${percent(each.spread)}`)),
    }));
  return {
    table: table(['Workload', 'Stack', ...FIGURE_HEADS, 'Against fastest peer', 'Of bare loop'], rows, 2),
    chart: chart(`${TRANSPORTS[transport]}: calls a second`, 'Longer is faster. Each panel has its own scale.', panels),
    targets,
  };
}

/** Trunkline's multiple of the fastest peer, for each transport and workload. */
export function summaryTable(standings: readonly Standing[]): string {
  const rows = new Map<string, string[]>();
  for (const standing of standings.filter(({ role }) => role === 'trunkline')) {
    const { transport, variant, workload } = standing;
    const name = `${TRANSPORTS[transport]}${variant?.batched ? ', `autoBatch`' : ''}`;
    const row = rows.get(name) ?? [name];
    row[1 + WORKLOADS.findIndex((each) => each.name === workload)] = times(lead(standing, standings));
    rows.set(name, row);
  }
  return table(['Transport', ...WORKLOADS.map(({ title }) => title)], [...rows.values()]);
}

/** For each transport, Trunkline beside the fastest peer on small calls. */
export function headlineChart(standings: readonly Standing[]): string {
  const panels = standings
    .filter(({ role, workload, variant }) => role === 'trunkline' && workload === 'small' && !variant?.batched)
    .map((ours) => {
      const peer = fastestPeer(ours, standings);
      return {
        title: TRANSPORTS[ours.transport],
        bars: peer ? [bar(ours, `· ${times(ours.rate / peer.rate)}`), bar(peer, undefined)] : [],
      };
    });
  const note = 'Small calls, 256 in flight, with no batching. Each panel has its own scale.';
  return chart('Calls a second, beside the fastest other library', note, panels);
}
