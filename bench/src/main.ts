import { brokerVersion } from './broker.ts';
import { readSettings } from './command-line.ts';
import { CONTESTS, contenders, type Standing, TRANSPORTS } from './contests.ts';
import { extras } from './extras.ts';
import { race } from './race.ts';
import { describeMachine } from './report/machine.ts';
import { writeChart, writeSections } from './report/page.ts';
import { standingsTable, targetsTable } from './report/standings.ts';

// Ctrl-C ends the measured processes too. Outliving them lets this one delete their queues.
process.once('SIGINT', () => console.error('Stopping. Press Ctrl-C again to stop at once.'));

const settings = readSettings();
const standings: Standing[] = [];
/** Markdown, by the name of its place in the page. */
const sections = new Map<string, string>();

function show(name: string, title: string, markdown: string): void {
  sections.set(name, markdown);
  console.log(`\n## ${title}\n\n${markdown}`);
}

async function findBroker(): Promise<string | undefined> {
  if (!settings.transports.includes('amqp')) return undefined;
  try {
    return await brokerVersion();
  } catch (cause) {
    const advice = 'RabbitMQ cannot be reached. Start it on this machine, or set AMQP_URL.';
    if (settings.write || settings.transports.length === 1) throw new Error(advice, { cause });
    console.warn(`Leaving AMQP out: ${advice}`);
    settings.transports = settings.transports.filter((transport) => transport !== 'amqp');
    return undefined;
  }
}

const machine = describeMachine(settings, await findBroker());
console.log(machine);

for (const contest of CONTESTS.filter(({ transport }) => settings.transports.includes(transport))) {
  const results: Standing[] = [];
  for (const workload of settings.workloads) {
    const entries = contenders(contest, workload).filter(({ role, stack }) =>
      settings.stacks.includes(role === 'peer' ? stack : role),
    );
    results.push(...(await race(entries, settings)));
  }
  if (results.length > 0) show(contest.transport, TRANSPORTS[contest.transport], standingsTable(results));
  standings.push(...results);
}

for (const name of settings.extras) show(name, `Extra: ${name}`, await extras[name](settings));

if (sections.size === 0) {
  console.error('Nothing matches those filters. See --help.');
  process.exit(1);
}

// What sums up every transport is not rewritten from a run of some.
if (CONTESTS.every(({ transport }) => sections.has(transport))) {
  show('targets', 'Against the fastest peer', targetsTable(standings));
  sections.set('machine', machine);
  if (settings.write) writeChart(standings);
}
if (settings.write) writeSections(sections);
console.log(`\nDone in ${Math.round(process.uptime())} s.`);
