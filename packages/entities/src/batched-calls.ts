import type { Client, Params } from '@trunkline/core';
import { perTick } from './per-tick.ts';

type Entry = [method: string, params: Params | undefined];

/** Makes a call. Calls of one tick with the same `key` are sent once. */
export type BatchedCall = (entry: Entry, key?: string) => Promise<unknown>;

/** Sends the calls of one tick together, in batches of at most `maxBatch`. Each call fails alone. */
export function batchedCalls(client: Client, maxBatch: number): BatchedCall {
  const send = (entries: Entry[]): Promise<unknown>[] => {
    if (entries.length === 1) return entries.map(async ([method, params]) => client.call(method, params));
    const outcomes = client.batch(entries);
    return entries.map(async (_, at) => {
      const outcome = (await outcomes)[at];
      if (outcome?.error) throw outcome.error;
      return outcome?.result;
    });
  };
  return perTick((entries: Entry[]) => {
    const size = Math.min(maxBatch, entries.length);
    const batches = Array.from({ length: Math.ceil(entries.length / size) }, (_, at) => at * size);
    return batches.flatMap((start) => send(entries.slice(start, start + size)));
  });
}
