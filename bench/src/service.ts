import { router } from 'trunkline';
import { methods } from './methods.ts';

export const CHUNK_BYTES = 65_536;

/** A chunk of the streamed file: each differs from its neighbours in every byte. */
export function chunkAt(index: number): Buffer {
  return Buffer.alloc(CHUNK_BYTES, index % 251);
}

/** Trunkline's service, which is also its worker module. */
const service = router({
  ...methods,
  countPrimes([below, start]: [number, number]): number {
    let count = start;
    for (let number = 2; number < below; number++) {
      let divisor = 2;
      while (divisor * divisor <= number && number % divisor !== 0) divisor++;
      if (divisor * divisor > number) count++;
    }
    return count;
  },
  async *download([chunks]: [number]): AsyncGenerator<Uint8Array> {
    for (let index = 0; index < chunks; index++) yield chunkAt(index);
  },
  memory(): { resident: number; heap: number; peak: number } {
    globalThis.gc?.();
    const { rss, heapUsed, external } = process.memoryUsage();
    return { resident: rss, heap: heapUsed + external, peak: process.resourceUsage().maxRSS * 1024 };
  },
});

export default service;
