import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { CONTESTS, type Standing } from '../contests.ts';
import type { Settings } from '../settings.ts';
import type { TransportName } from '../stack.ts';
import type { Section } from './section.ts';
import { headlineChart, summaryTable } from './standings.ts';

const ROOT = new URL('../../../', import.meta.url);
const PAGE = new URL('docs/performance.md', ROOT);
const README = new URL('README.md', ROOT);
/** The last written race of each transport, so that a run of some can redraw what sums up all. */
const SAVED = new URL('docs/images/performance.json', ROOT);

/** Replaces what lies between `<!-- bench:name -->` and `<!-- /bench -->`, and says whether the file has that mark. */
function fill(file: URL, name: string, markdown: string): boolean {
  const text = readFileSync(file, 'utf8');
  const block = new RegExp(`<!-- bench:${name} -->.*?<!-- /bench -->`, 's');
  if (!block.test(text)) return false;
  writeFileSync(
    file,
    text.replace(block, () => `<!-- bench:${name} -->\n\n${markdown}\n\n<!-- /bench -->`),
  );
  return true;
}

export function writeBlock(name: string, markdown: string): void {
  if (!fill(PAGE, name, markdown)) throw new Error(`docs/performance.md has no mark for "${name}"`);
}

/** Saves a chart, and gives the Markdown that shows it in a page from which docs/ is at `docs`. */
function image(file: string, svg: string, docs = ''): string {
  writeFileSync(new URL(`docs/images/${file}.svg`, ROOT), svg);
  return `![${/<title>(.*)<\/title>/.exec(svg)?.[1]}](${docs}images/${file}.svg)`;
}

export function writeSection(name: string, { table, chart }: Section, settings: Settings): void {
  const { rounds, duration, warmUp, offer } = settings;
  const part = CONTESTS.some(({ transport }) => transport === name) ? '-t' : '-e';
  const command = `npm run bench -- ${part} ${name} -r ${rounds} -d ${duration} --warm-up ${warmUp} --offer ${offer}`;
  writeBlock(name, `${chart ? image(`performance-${name}`, chart) : table}\n\n<sub>\`${command}\`</sub>`);
}

/** Redraws the summary and the README's chart with one transport's new standings. */
export function writeStandings(transport: TransportName, standings: readonly Standing[]): void {
  const earlier: Standing[] = existsSync(SAVED) ? JSON.parse(readFileSync(SAVED, 'utf8')) : [];
  const all = CONTESTS.flatMap((contest) =>
    contest.transport === transport ? standings : earlier.filter((each) => each.transport === contest.transport),
  );
  writeFileSync(SAVED, `${JSON.stringify(all, (key, value) => (key === 'target' ? undefined : value), 2)}\n`);
  const summary = summaryTable(all);
  writeBlock('summary', summary);
  const headline = `${image('performance', headlineChart(all), 'docs/')}\n\n${summary}`;
  if (!fill(README, 'summary', headline)) console.warn('README.md has no mark for "summary", and is left as it is.');
}
