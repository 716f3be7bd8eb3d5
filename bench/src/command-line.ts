import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { CONTESTS, TRANSPORTS, WORKLOADS } from './contests.ts';
import { type ExtraName, extras } from './extras/index.ts';
import type { Settings } from './settings.ts';

const WORKLOAD_NAMES = WORKLOADS.map(({ name }) => name);
const STACKS = ['trunkline', 'floor', ...new Set(CONTESTS.flatMap((contest) => contest.peers))];

function list(flags: string, names: readonly string[]): Option {
  return new Option(flags, `any of ${names.join(', ')}`).argParser((text, earlier: string[] = []) => {
    const given = text.split(',');
    if (given.every((name) => names.includes(name))) return [...new Set([...earlier, ...given])];
    throw new InvalidArgumentError(`Choose from ${names.join(', ')}.`);
  });
}

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number, 1 or more.');
}

/** Reads the command line. A filter leaves the extras out unless they are named, and naming extras leaves out the rest. */
export function readSettings(): Settings & { extras: ExtraName[] } {
  const command = new Command('npm run bench --')
    .description('Measures the built package against its peers. Lists are comma-separated.')
    .addOption(list('-t, --transport <list>', Object.keys(TRANSPORTS)))
    .addOption(list('-s, --stack <list>', STACKS).conflicts('write'))
    .addOption(list('-w, --workload <list>', WORKLOAD_NAMES).conflicts('write'))
    .addOption(list('-e, --extra <list>', Object.keys(extras)))
    .option('-r, --rounds <count>', 'rounds for each stack', count, 5)
    .option('-d, --duration <ms>', 'the length of a round', count, 250)
    .option('--warm-up <ms>', 'the length of the warm-up (default: four rounds)', count)
    .option('--offer <ms>', 'the length of an open-loop load', count, 2000)
    .option('--stream-mib <size>', 'how much to download and to upload', count, 2048)
    .option('--clients <count>', 'the smaller crowd of clients with large requests', count, 10)
    .option('--subscriptions <count>', 'how many idle subscriptions to open', count, 10_000)
    .addOption(new Option('--cpu-prof <folder>', 'save a CPU profile of each process there').conflicts('write'))
    .option('--write', 'put the figures in docs/performance.md, and draw its charts', false)
    .parse();
  const { transport, stack, workload, extra, rounds, duration, warmUp, write } = command.opts();
  const { offer, streamMib, clients, subscriptions, cpuProf } = command.opts();
  if (write && rounds < 5) command.error('error: --write needs at least 5 rounds');
  if (write && transport && extra) command.error('error: --write takes --transport or --extra, but not both');
  return {
    transports: transport ?? Object.keys(TRANSPORTS),
    stacks: stack ?? STACKS,
    workloads: workload ?? (extra && !stack ? [] : WORKLOAD_NAMES),
    extras: extra ?? (transport || stack || workload ? [] : Object.keys(extras)),
    rounds,
    duration,
    warmUp: warmUp ?? 4 * duration,
    offer,
    streamMiB: streamMib,
    clients,
    subscriptions,
    profiles: cpuProf && resolve(process.env.INIT_CWD ?? '', cpuProf),
    write,
  };
}
