import { lead, type Standing, shareOfFloor, TRANSPORTS, WORKLOADS } from '../contests.ts';
import { workloads } from '../workloads.ts';
import { FIGURE_HEADS, figureCells, percent, table, times, verdict } from './cells.ts';

/** Every figure of one transport. */
export function standingsTable(standings: readonly Standing[]): string {
  const rows = standings.map((standing, at) => {
    const { workload, label, target } = standing;
    const ratio = lead(standing, standings);
    return [
      workload === standings[at - 1]?.workload ? '' : workloads[workload]().title,
      label,
      ...figureCells(standing),
      times(ratio),
      target && ratio ? verdict(times(target), ratio >= target) : '',
      percent(shareOfFloor(standing, standings)),
    ];
  });
  return table(['Workload', 'Stack', ...FIGURE_HEADS, 'Against fastest peer', 'Target', 'Of bare loop'], rows, 2);
}

/** Trunkline's multiple of the fastest peer, for each transport and workload. */
export function targetsTable(standings: readonly Standing[]): string {
  const rows = new Map<string, string[]>();
  for (const standing of standings) {
    const { transport, variant, workload, target } = standing;
    const ratio = lead(standing, standings);
    if (!target || !ratio) continue;
    const name = `${TRANSPORTS[transport]}${variant ? ', `autoBatch`' : ''}`;
    const row = rows.get(name) ?? [name];
    row[1 + WORKLOADS.indexOf(workload)] =
      ratio >= target ? times(ratio) : `${times(ratio)} (**missed** ${times(target)})`;
    rows.set(name, row);
  }
  return table(['Transport', ...WORKLOADS.map((name) => workloads[name]().title)], [...rows.values()]);
}
