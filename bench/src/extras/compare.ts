import { type Entry, race } from '../race.ts';
import { FIGURE_HEADS, figureCells, table, times } from '../report/cells.ts';
import { atLeast, type Section, type Target } from '../report/section.ts';
import type { Settings } from '../settings.ts';
import type { TransportName, Variant } from '../stack.ts';

export interface Change extends Entry {
  /** The least multiple of the first entry's rate that it should reach. */
  target?: number;
}

export function trunkline(
  label: string,
  transport: TransportName,
  workload: Entry['workload'],
  variant: Variant = {},
): Entry {
  return { label, transport, workload, variant, stack: 'trunkline' };
}

/** Races each group, and compares its entries with its first. */
export async function compare(head: string, groups: Change[][], settings: Settings): Promise<Section> {
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const entries of groups) {
    const [first, ...others] = await race(entries, settings);
    if (!first) continue;
    rows.push([first.label, ...figureCells(first), '1×']);
    for (const result of others) {
      const ratio = result.rate / first.rate;
      rows.push([result.label, ...figureCells(result), times(ratio)]);
      if (result.target) targets.push(atLeast(`"${result.label}" against "${first.label}"`, ratio, result.target));
    }
  }
  return { table: table([head, ...FIGURE_HEADS, 'Ratio'], rows), targets };
}
