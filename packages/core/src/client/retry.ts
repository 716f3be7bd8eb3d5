import { checkClientOptions } from '../runtime/option-typos.ts';
import { backoff, sleep } from '../runtime/timing.ts';
import { atLeast } from '../wire/limits.ts';
import { RpcError } from '../wire/rpc-error.ts';
import { outcomeOf, TransportError } from '../wire/transport-error.ts';
import type { ClientCall, Stage } from './client-call.ts';
import type { RetryOptions } from './options.ts';
import { RetryBudget } from './retry-budget.ts';
import { type WaitHost, waitFor } from './wait.ts';

/** The stage that sends a failed call again, where that is safe. */
export function retrying(options: RetryOptions, host: WaitHost): Stage {
  checkClientOptions('retry', options, { attempts: true, delay: true, maxDelay: true });
  const { attempts, delay = 100, maxDelay = 5000 } = options;
  atLeast(1, 'retry.attempts', attempts);
  atLeast(0, 'retry.delay', delay);
  atLeast(0, 'retry.maxDelay', maxDelay);
  const budget = new RetryBudget();
  return (next) => {
    const retry = async (call: ClientCall, first: unknown): Promise<unknown> => {
      let error = first;
      budget.retrying++;
      try {
        for (
          let attempt = 1;
          attempt < attempts && !call.upload?.begun && mayResend(error, call.idempotent);
          attempt++
        ) {
          const wait = (Object(error).retryAfter ?? 0) + backoff(attempt, delay, maxDelay);
          if (performance.now() + wait >= call.deadline) break;
          const waiting = new AbortController();
          await waitFor(call, host, () => sleep(wait, waiting.signal)).finally(() => waiting.abort());
          const { probe } = budget;
          const mayGo = reachedNobody(error) || budget.spend() || (probe && (await waitFor(call, host, () => probe)));
          if (!mayGo) continue;
          const sent = next(call);
          budget.follow(sent);
          try {
            return await sent;
          } catch (again) {
            error = again;
          }
        }
        throw error;
      } finally {
        budget.retrying--;
      }
    };
    return (call) => {
      budget.earn();
      return next(call).catch((error: unknown) => retry(call, error));
    };
  };
}

/** To try such a call again costs no server anything. */
function reachedNobody(error: unknown): boolean {
  return error instanceof TransportError && (error.code === 'UNREACHABLE' || error.code === 'OVERLOADED');
}

function mayResend(error: unknown, idempotent: boolean): boolean {
  if (error instanceof RpcError) return error.ran === false;
  const outcome = error instanceof TransportError ? outcomeOf(error) : undefined;
  return outcome === 'refused' || (idempotent && (outcome === 'failed' || outcome === 'unavailable'));
}
