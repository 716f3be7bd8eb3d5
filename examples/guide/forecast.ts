import type { CallContext } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { price } from './auction.ts';
import type simulation from './simulation.ts';

const pool = new ChildProcessClient<typeof simulation>(new URL('./simulation.ts', import.meta.url), {
  workers: { min: 1, max: 4 },
  concurrency: 1,
});

export const forecast = (_: undefined, { signal }: CallContext) =>
  pool.call('simulate', { from: price(), runs: 1_000_000 }, { signal });
