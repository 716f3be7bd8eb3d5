// What connections, subscriptions, large messages and streams cost in memory.
import { TRANSPORTS } from '../contests.ts';
import { Pair } from '../pair.ts';
import { race } from '../race.ts';
import { number, table, times } from '../report/cells.ts';
import { atLeast, atMost, type Section, type Target } from '../report/section.ts';
import { carriers, chosen, type Settings } from '../settings.ts';
import type { TransportName } from '../stack.ts';
import { trunkline } from './compare.ts';

const IDLE_CONNECTIONS = 5000;
const SMALL_HEAP = ['--max-old-space-size=256'];
const COLLECTING = ['--expose-gc'];

const kilobytes = (bytes: number): string => number(bytes / 1e3);
const megabytes = (bytes: number): string => number(bytes / 1e6);

function pairFor(transport: TransportName, purpose: string, { profiles }: Settings, serverFlags: string[] = []): Pair {
  return new Pair({ transport, stack: 'trunkline', serverFlags }, purpose, profiles);
}

export async function memory(settings: Settings): Promise<Section> {
  const { clients } = settings;
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const transport of chosen(settings, 'tcp', 'websocket', 'http')) {
    const crowd = async (count: number, callsEach: number) => {
      await using pair = pairFor(transport, `memory-${count}`, settings, SMALL_HEAP);
      return await pair.client.ask('crowd', await pair.serve(), pair.setup, count, callsEach);
    };
    const [few, many] = [await crowd(clients, 10), await crowd(10 * clients, 1)];
    const ratio = many.peak / few.peak;
    rows.push([
      TRANSPORTS[transport],
      megabytes(few.peak),
      megabytes(many.peak),
      times(ratio),
      `${few.refused + many.refused}`,
    ]);
    targets.push(atMost(`${TRANSPORTS[transport]}, ten times the clients`, ratio, 1.25));
  }
  const heads = ["Server's peak", `${clients} clients, MB`, `${10 * clients} clients, MB`, 'Ratio', 'Calls refused'];
  return { table: table(heads, rows), targets };
}

export async function idle(settings: Settings): Promise<Section> {
  await using pair = pairFor('tcp', 'idle', settings, COLLECTING);
  const { resident, heap } = await pair.client.ask('idle', await pair.serve(), pair.setup, IDLE_CONNECTIONS);
  const row = [number(IDLE_CONNECTIONS), kilobytes(resident), kilobytes(heap)];
  return {
    table: table(['Idle TCP connections', 'Resident KB each', 'Heap KB each'], [row]),
    targets: [atMost('An idle connection', resident / 1e3, 20, ' KB')],
  };
}

export async function subscriptions(settings: Settings): Promise<Section> {
  const rows: string[][] = [];
  for (const transport of chosen(settings, 'tcp', 'websocket', 'http')) {
    const row = [TRANSPORTS[transport]];
    const plain = { ...trunkline('', transport, 'small'), serverFlags: COLLECTING };
    const prepare = async (pair: Pair, address: string): Promise<void> => {
      const { resident, heap } = await pair.bystander.ask('subscribe', address, pair.setup, settings.subscriptions);
      row.push(kilobytes(resident), kilobytes(heap));
    };
    const [alone = 0, beside = 0] = (await race([plain, { ...plain, prepare }], settings)).map(({ rate }) => rate);
    rows.push([...row, number(beside), times(beside / alone)]);
  }
  const head = `${number(settings.subscriptions)} subscriptions`;
  return { table: table([head, 'Resident KB each', 'Heap KB each', 'Calls/s beside them', 'Against none'], rows) };
}

export async function sizes(settings: Settings): Promise<Section> {
  const rows: string[][] = [];
  for (const transport of carriers(settings)) {
    const echo = async (mebibytes: number) => {
      await using pair = pairFor(transport, `sizes-${mebibytes}`, settings, SMALL_HEAP);
      return await pair.client.ask('echo', await pair.serve(), pair.setup, mebibytes * 2 ** 20);
    };
    const [small, large] = [await echo(1), await echo(10)];
    const speeds = [number(small.time), number(large.time), times(large.time / small.time)];
    rows.push([TRANSPORTS[transport], ...speeds, megabytes(small.growth), megabytes(large.growth)]);
  }
  return {
    table: table(['An echo over', '1 MiB, ms', '10 MiB, ms', 'Ratio', '1 MiB, server MB', '10 MiB, server MB'], rows),
  };
}

export async function stream(settings: Settings): Promise<Section> {
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const transport of carriers(settings)) {
    const name = TRANSPORTS[transport];
    const transfer = async (direction: 'download' | 'upload'): Promise<number> => {
      await using pair = pairFor(transport, direction, settings);
      const got = await pair.client.ask(
        'transfer',
        await pair.serve(),
        pair.setup,
        direction,
        settings.streamMiB * 2 ** 20,
      );
      rows.push([`${name}, ${direction}`, ...[got.bytesPerSecond, got.clientPeak, got.serverPeak].map(megabytes)]);
      targets.push(
        atMost(`${name}, the peak of the ${direction}`, Math.max(got.clientPeak, got.serverPeak) / 1e6, 200, ' MB'),
      );
      return got.bytesPerSecond;
    };
    const [down, up] = [await transfer('download'), await transfer('upload')];
    rows.at(-1)?.push(times(up / down));
    targets.push(atLeast(`${name}, upload against download`, up / down, 0.7));
  }
  const heads = [`${settings.streamMiB} MiB over`, 'MB/s', 'Client peak MB', 'Server peak MB', 'Against download'];
  return { table: table(heads, rows), targets };
}
