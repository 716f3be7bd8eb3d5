import { type Client, ErrorCode, type Params, RpcError } from '@trunkline/core';
import { keyOf } from '../values/codec.ts';
import { perTick } from './per-tick.ts';

/** The most characters of params in one batch, which keeps it well within a server's default size limit. */
const MOST_TEXT = 2 ** 21;

export interface MappedCall {
  method: string;
  params: Params | undefined;
  /** A read can be sent twice, and two equal ones in a tick are sent once. */
  isRead: boolean;
}

export type BatchedCall = (call: MappedCall) => Promise<unknown>;

/** Sends the calls of one tick together, in batches of at most `maxBatch`. Each call fails alone. */
export function batchedCalls(client: Client, maxBatch: number): BatchedCall {
  const inTurn = perTick((calls: Sized[]) => split(calls, maxBatch).flatMap((batch) => send(client, batch)));
  return (call) => {
    const key = keyOf([call.method, call.params]);
    return inTurn({ ...call, size: key.length }, call.isRead ? key : undefined);
  };
}

type Sized = MappedCall & { size: number };

function split(calls: Sized[], maxBatch: number): Sized[][] {
  const batches: Sized[][] = [];
  let room = 0;
  for (const call of calls) {
    const last = batches.at(-1);
    room -= call.size;
    if (last && last.length < maxBatch && room >= 0) {
      last.push(call);
    } else {
      batches.push([call]);
      room = MOST_TEXT - call.size;
    }
  }
  return batches;
}

function send(client: Client, calls: MappedCall[]): Promise<unknown>[] {
  if (calls.length === 1) return calls.map(async ({ method, params }) => client.call(method, params));
  const results = client.batch(calls.map(({ method, params }) => [method, params] as const)).then((outcomes) => {
    // A batch's replies share one size limit, so reads that found no room in it may fit in the next.
    const crowded = calls.filter(({ isRead }, at) => isRead && isOversized(outcomes[at]?.error));
    const again = crowded.length > 0 && crowded.length < calls.length ? send(client, crowded) : [];
    return calls.map((call, at) => {
      const { result, error } = outcomes[at] ?? {};
      return again[crowded.indexOf(call)] ?? (error ? Promise.reject(error) : result);
    });
  });
  return calls.map(async (_, at) => (await results)[at]);
}

function isOversized(error: unknown): boolean {
  return (
    error instanceof RpcError && error.code === ErrorCode.InternalError && error.message.includes('maxMessageBytes')
  );
}
