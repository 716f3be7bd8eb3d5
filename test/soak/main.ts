// Calls over every transport at once, while connections are cut and workers killed. It fails if a call hangs or gets
// another's answer, if the heap grows, or if anything keeps the process alive afterwards. The seed fixes the rolls that
// choose calls and strikes; their timing is the machine's.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { lacksBroker } from '../support/broker.ts';
import { deploy } from './deploys.ts';
import { rigs } from './rigs.ts';
import { dice, drive } from './traffic.ts';

/** The share of the calls made before the heap is first measured, so that code and pools are in place. */
const WARM_UP = 0.1;
/** Room for compiled code and bounded tables. In a full run it is under 5 bytes a call. */
const HEAP_SLACK = 4e6;
/** Twice a call's time-out. */
const STALL = 60_000;

const { values } = parseArgs({
  options: {
    calls: { type: 'string', default: '1000000' },
    strikes: { type: 'string', default: '40' },
    restarts: { type: 'string', default: '20' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', multiple: true, default: Object.keys(rigs) },
  },
});
const [calls, strikes, restarts, seed] = ['calls', 'strikes', 'restarts', 'seed'].map((name) =>
  /^[1-9]\d*$/.test(values[name]) ? Number(values[name]) : quit(`--${name} takes a whole number, 1 or more`),
);
if (!values.only.every((name) => Object.hasOwn(rigs, name)))
  quit(`--only takes one of ${Object.keys(rigs).join(', ')}`);
if (!globalThis.gc) quit('Run this with node --expose-gc, as npm run soak does');
if (values.only.includes('amqp') && (await lacksBroker()))
  quit('Start RabbitMQ, or name the other transports with --only');

function quit(message) {
  console.error(message);
  process.exit(1);
}

const shares = values.only.reduce((sum, name) => sum + rigs[name].share, 0);
const runs = await Promise.all(
  values.only.map(async (name, at) => ({
    name,
    calls: Math.round((calls * rigs[name].share) / shares),
    rig: await rigs[name].start(),
    roll: dice(seed * 1000 + at),
    tally: { made: 0, right: 0, lost: 0, strikes: 0, faults: [] },
  })),
);

/** Runs a share of the traffic, and returns the size of the heap once it has come to rest. */
async function phase(share) {
  await Promise.all(
    runs.map(({ rig, roll, tally, calls }) =>
      drive(rig, { calls: Math.round(calls * share), strikes: Math.ceil(strikes * share), roll }, tally),
    ),
  );
  await sleep(500);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

let lastEnded = 0;
const watchdog = setInterval(() => {
  const ended = runs.reduce((sum, { tally }) => sum + tally.right + tally.lost, 0);
  if (ended === lastEnded) quit(`A call hangs: ${JSON.stringify(runs.map(({ name, tally }) => ({ name, ...tally })))}`);
  lastEnded = ended;
}, STALL);

const before = await phase(WARM_UP);
const after = await phase(1 - WARM_UP);
await Promise.all(runs.map(({ rig }) => rig.close()));
clearInterval(watchdog);

const faults = [];
for (const { name, tally } of runs) {
  console.log(`${name}: ${tally.made} calls, ${tally.right} right, ${tally.lost} lost to ${tally.strikes} strikes`);
  faults.push(...tally.faults.slice(0, 3).map((fault) => [name, fault]));
  if (tally.lost === 0) faults.push([name, 'No strike hit a call, so nothing was proved']);
  if (tally.lost > tally.right) faults.push([name, 'Most calls were lost, so it does not recover']);
}
console.log(`heap: ${(before / 1e6).toFixed(1)} MB after the warm-up, ${(after / 1e6).toFixed(1)} MB at the end`);
if (after - before > HEAP_SLACK) faults.push(['heap', `It grew by more than ${HEAP_SLACK / 1e6} MB`]);
for (const name of values.only.flatMap((each) => (each === 'tcp' ? [each, 'ws'] : each))) {
  const outcome = await deploy(name, restarts);
  console.log(outcome.line);
  faults.push(...outcome.faults.slice(0, 3).map((fault) => [`${name} deploys`, fault]));
}
for (const [name, fault] of faults) console.error(`${name}:`, fault);
console.log(`${faults.length > 0 ? 'Failed' : 'Passed'} with seed ${seed} in ${Math.round(process.uptime())} s`);
process.exitCode = faults.length > 0 ? 1 : 0;
setTimeout(() => quit(`Still open after close: ${process.getActiveResourcesInfo().join(', ')}`), 10_000).unref();
