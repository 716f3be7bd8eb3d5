import type { Figures } from '../race.ts';

const THREE_DIGITS = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

export const FIGURE_HEADS = ['Calls/s', 'Spread', 'p50 ms', 'p99 ms'];

export function number(value: number): string {
  return THREE_DIGITS.format(value);
}

export function times(ratio: number | undefined): string {
  return ratio === undefined ? '' : `${Number(ratio.toFixed(ratio < 10 ? 2 : 1))}×`;
}

export function percent(share: number | undefined): string {
  return share === undefined ? '' : `${Math.round(share * 100)}%`;
}

export function figureCells({ rate, spread, p50, p99 }: Figures): string[] {
  return [number(rate), `±${percent(spread)}`, number(p50), number(p99)];
}

/** A Markdown table that also lines up in a terminal. Its first `labels` columns are text, and the rest figures. */
export function table(heads: string[], rows: string[][], labels = 1): string {
  const widths = heads.map((head, at) => Math.max(3, head.length, ...rows.map((row) => row[at]?.length ?? 0)));
  const rule = widths.map((width, at) => (at < labels ? '' : ':').padStart(width, '-'));
  const line = (cells: string[]): string =>
    `| ${widths.map((width, at) => (cells[at] ?? '')[at < labels ? 'padEnd' : 'padStart'](width)).join(' | ')} |`;
  return [heads, rule, ...rows].map(line).join('\n');
}
