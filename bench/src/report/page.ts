import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Standing } from '../contests.ts';
import { chart } from './chart.ts';

const ROOT = new URL('../../../', import.meta.url);

/** Replaces what lies between `<!-- bench:name -->` and `<!-- /bench -->`, in the page and in the README. */
export function writeSections(sections: ReadonlyMap<string, string>): void {
  const unplaced = new Set(sections.keys());
  for (const file of [new URL('docs/performance.md', ROOT), new URL('README.md', ROOT)]) {
    const text = readFileSync(file, 'utf8').replace(/<!-- bench:(\w+) -->.*?<!-- \/bench -->/gs, (old, name) => {
      unplaced.delete(name);
      return sections.has(name) ? `<!-- bench:${name} -->\n\n${sections.get(name)}\n\n<!-- /bench -->` : old;
    });
    writeFileSync(file, text);
  }
  if (unplaced.size > 0) throw new Error(`docs/performance.md has no mark for: ${[...unplaced].join(', ')}`);
}

export function writeChart(standings: readonly Standing[]): void {
  mkdirSync(new URL('docs/images', ROOT), { recursive: true });
  writeFileSync(new URL('docs/images/performance.svg', ROOT), chart(standings));
}
