import type { BatchOutcome } from '../call/api-types.ts';
import type { Id } from '../wire/messages.ts';
import { RpcError } from '../wire/rpc-error.ts';

/** Gathers a batch's outcomes in call order. It rejects only if the caller aborted, or if no call got an answer. */
export async function gather(
  ids: Id[],
  calls: Promise<unknown>[],
  signal: AbortSignal | undefined,
): Promise<BatchOutcome[]> {
  const outcomes = (await Promise.allSettled(calls)).map((ended, at): BatchOutcome => {
    const id = ids[at] ?? null;
    return ended.status === 'fulfilled' ? { id, result: ended.value } : { id, error: ended.reason };
  });
  const unanswered = outcomes.filter((outcome) => 'error' in outcome && !(outcome.error instanceof RpcError));
  if (unanswered[0]) {
    signal?.throwIfAborted();
    if (unanswered.length === outcomes.length) throw unanswered[0].error;
  }
  return outcomes;
}
