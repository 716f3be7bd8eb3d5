import { brokerVersion } from './broker.ts';
import { readSettings } from './command-line.ts';
import { CONTESTS, contenders, TRANSPORTS } from './contests.ts';
import { extras } from './extras/index.ts';
import { race } from './race.ts';
import { describeMachine } from './report/machine.ts';
import { writeBlock, writeSection, writeStandings } from './report/page.ts';
import type { Section } from './report/section.ts';
import { standingsSection } from './report/standings.ts';

let isStopping = false;
// Ctrl-C ends the measured processes too. Outliving them lets this one delete their queues.
process.once('SIGINT', () => {
  isStopping = true;
  console.error('Stopping. Press Ctrl-C again to stop at once.');
});

const settings = readSettings();
const misses: string[] = [];
const failures: string[] = [];
let shown = 0;

/** Measures one part, and shows and writes it at once. A part that fails costs no other. */
async function run(name: string, title: string, measure: () => Promise<Section | undefined>): Promise<void> {
  if (isStopping) return;
  const started = performance.now();
  try {
    const section = await measure();
    if (!section) return;
    shown++;
    console.log(`\n## ${title} (${Math.round((performance.now() - started) / 1000)} s)\n\n${section.table}\n`);
    for (const { text, isMet } of section.targets ?? []) {
      console.log(`${isMet ? 'met   ' : 'MISSED'} ${text}`);
      if (!isMet) misses.push(`${title}: ${text}`);
    }
    if (settings.write) writeSection(name, section, settings);
  } catch (error) {
    console.error(`\n## ${title} failed\n`, error);
    failures.push(title);
  }
}

async function findBroker(): Promise<string | undefined> {
  if (!settings.write && !settings.transports.includes('amqp')) return undefined;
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

const machine = describeMachine(await findBroker());
console.log(machine);
if (settings.write) writeBlock('machine', machine);

for (const contest of CONTESTS.filter(({ transport }) => settings.transports.includes(transport))) {
  await run(contest.transport, TRANSPORTS[contest.transport], async () => {
    const standings = [];
    for (const workload of settings.workloads) {
      const entries = contenders(contest, workload).filter(({ role, stack }) =>
        settings.stacks.includes(role === 'peer' ? stack : role),
      );
      standings.push(...(await race(entries, settings)));
    }
    if (standings.length === 0) return undefined;
    if (settings.write) writeStandings(contest.transport, standings);
    return standingsSection(contest.transport, standings);
  });
}

for (const name of settings.extras) await run(name, `Extra: ${name}`, () => extras[name](settings));

if (misses.length > 0) console.log(`\n## Missed targets\n\n${misses.join('\n')}`);
if (failures.length > 0) console.error(`\nFailed: ${failures.join(', ')}`);
else if (shown === 0) console.error('Nothing matches those filters. See --help.');
else console.log(`\nDone in ${Math.round(process.uptime())} s.`);
process.exitCode = failures.length > 0 || shown === 0 || isStopping ? 1 : 0;
