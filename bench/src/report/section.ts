import { number } from './cells.ts';

/** An aim of the project's own. It is shown on the console, and never in the page. */
export interface Target {
  text: string;
  isMet: boolean;
}

/** What one part of the benchmark found. */
export interface Section {
  /** In Markdown. */
  table: string;
  /** In SVG. The page shows it in place of the table. */
  chart?: string;
  targets?: Target[];
}

export function atLeast(what: string, ratio: number, aim: number): Target {
  return { text: `${what}: ${number(ratio)}× (aim ${aim}× or more)`, isMet: ratio >= aim };
}

export function atMost(what: string, value: number, aim: number, unit = '×'): Target {
  return { text: `${what}: ${number(value)}${unit} (aim ${aim}${unit} or less)`, isMet: value <= aim };
}
