/** Settings for `fc.assert`. The seed is fixed; SEED picks another, and EFFORT multiplies the runs. */
export function seeded(runs) {
  return { seed: Number(process.env.SEED ?? 1), numRuns: runs * Number(process.env.EFFORT ?? 1) };
}
