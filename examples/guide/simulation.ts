import { router } from 'trunkline';

export default router({
  simulate({ from, runs }: { from: number; runs: number }) {
    let total = 0;
    for (let run = 0; run < runs; run++) {
      let price = from;
      while (Math.random() < 0.8) price += 10;
      total += price;
    }
    return Math.round(total / runs);
  },
});
