// What Trunkline's features cost.
import { TRANSPORTS } from '../contests.ts';
import { race } from '../race.ts';
import { FIGURE_HEADS, figureCells, table, times } from '../report/cells.ts';
import { atLeast, type Section } from '../report/section.ts';
import { chosen, type Settings } from '../settings.ts';
import { compare, trunkline } from './compare.ts';

export function application(settings: Settings): Promise<Section> {
  const againstFloor = chosen(settings, 'tcp', 'process').map((transport) => [
    { ...trunkline(`${TRANSPORTS[transport]}: bare loop`, transport, 'application'), stack: 'floor-application' },
    {
      ...trunkline(`${TRANSPORTS[transport]}: Trunkline`, transport, 'application', { application: true }),
      target: 0.7,
    },
  ]);
  const againstPlain = chosen(settings, 'http').flatMap((http) => [
    [
      trunkline('HTTP: small calls', http, 'small'),
      { ...trunkline('HTTP: the application', http, 'application', { application: true }), target: 0.85 },
    ],
    [
      trunkline('`autoBatch`: small calls', http, 'small', { batched: true }),
      {
        ...trunkline('`autoBatch`: the application', http, 'application', { application: true, batched: true }),
        target: 0.5,
      },
    ],
  ]);
  return compare('Load', [...againstFloor, ...againstPlain], settings);
}

export function features(settings: Settings): Promise<Section> {
  const entries = [
    trunkline('None', 'tcp', 'small'),
    { ...trunkline('Access log, bodies off', 'tcp', 'small', { log: 'lines' }), target: 0.5 },
    { ...trunkline('Access log, bodies on', 'tcp', 'small', { log: 'bodies' }), target: 0.5 },
    trunkline('A zod schema', 'tcp', 'small', { zod: true }),
    trunkline('Three middlewares', 'tcp', 'small', { middleware: true }),
  ];
  return compare('Feature', [entries], settings);
}

export async function values(settings: Settings): Promise<Section> {
  const results = await race(
    [
      trunkline("`values: 'rich'`", 'tcp', 'dates', { values: 'rich' }),
      { ...trunkline('Plain JSON', 'tcp', 'dates-as-text'), aim: 0.6 },
      { ...trunkline('`json: superjson`', 'tcp', 'dates', { values: 'superjson' }), aim: 2 },
    ],
    settings,
  );
  const rich = results[0]?.rate ?? Number.NaN;
  const rows = results.map((each) => [each.label, ...figureCells(each), times(rich / each.rate)]);
  return {
    table: table(['Dates sent by', ...FIGURE_HEADS, 'Rich against it'], rows),
    targets: results.flatMap((each) =>
      'aim' in each ? atLeast(`Rich against ${each.label}`, rich / each.rate, Number(each.aim)) : [],
    ),
  };
}
