// How the cost of a call grows with the load.
import { TRANSPORTS } from '../contests.ts';
import { Pair } from '../pair.ts';
import { capacityOf } from '../race.ts';
import { number, table } from '../report/cells.ts';
import type { Section } from '../report/section.ts';
import { carriers, chosen, type Settings } from '../settings.ts';
import { compare, trunkline } from './compare.ts';

export async function latency(settings: Settings): Promise<Section> {
  const rows: string[][] = [];
  for (const transport of carriers(settings)) {
    await using pair = new Pair({ transport, stack: 'trunkline' }, 'latency', settings.profiles);
    await pair.client.ask('connect', await pair.serve(), pair.setup, 'small');
    const rate = (await capacityOf(pair, settings)) / 2;
    await pair.client.ask('steady', rate, settings.duration);
    const { p50, p99 } = await pair.client.ask('steady', rate, settings.offer);
    rows.push([TRANSPORTS[transport], ...[rate, p50, p99].map(number)]);
  }
  return { table: table(['At half of capacity', 'Calls/s', 'p50 ms', 'p99 ms'], rows) };
}

export function connections(settings: Settings): Promise<Section> {
  const groups = chosen(settings, 'tcp', 'websocket', 'http').map((transport) =>
    [1, 10, 100, 1000].map((count) => {
      // On HTTP each call in flight is a connection.
      const variant = transport === 'http' ? { inFlight: count } : { connections: count, inFlight: 1000 };
      return trunkline(`${TRANSPORTS[transport]}, ${number(count)}`, transport, 'small', variant);
    }),
  );
  return compare('Connections', groups, settings);
}

export function flood(settings: Settings): Promise<Section> {
  const groups = carriers(settings).map((transport) => [
    trunkline(`${TRANSPORTS[transport]}, 256`, transport, 'small'),
    { ...trunkline(`${TRANSPORTS[transport]}, 2,560`, transport, 'small', { inFlight: 2560 }), target: 0.5 },
  ]);
  return compare('Calls in flight', groups, settings);
}

export function workers(settings: Settings): Promise<Section> {
  const groups = [
    [1, 2].map((count) => trunkline(`Small calls, ${count}`, 'process', 'small', { workers: count })),
    [1, 2].map((count) => trunkline(`Counting primes, ${count}`, 'process', 'cpu', { workers: count })),
  ];
  return compare('Workers', groups, settings);
}
