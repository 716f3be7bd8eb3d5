import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from './rows.ts';

/** The connections of a pretended database. */
export const POOL_SIZE = 10;
const QUERY_MS = 20;

let busy = 0;
const waiting: (() => void)[] = [];

/** The work behind every stack. */
export const methods = {
  add: ([a, b]: [number, number]): number => a + b,
  echo: ([page]: [Page]): Page => page,
  countPrimes([below, start]: [number, number]): number {
    let count = start;
    for (let number = 2; number < below; number++) {
      let divisor = 2;
      while (divisor * divisor <= number && number % divisor !== 0) divisor++;
      if (divisor * divisor > number) count++;
    }
    return count;
  },
  /** Like most drivers' pools, it queues without bound and knows nothing of callers that have left. */
  async query([a, b]: [number, number]): Promise<number> {
    if (busy < POOL_SIZE) busy++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    await sleep(QUERY_MS);
    const next = waiting.shift();
    if (next) next();
    else busy--;
    return a + b;
  },
};

/** The params of any method, for a stack that trusts its caller. */
export type AnyParams = [number, number] & [Page];

/** Runs one of the two methods that every stack has. */
export function invoke(method: string, params: AnyParams): unknown {
  return method === 'add' ? methods.add(params) : methods.echo(params);
}
