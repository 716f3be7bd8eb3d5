import { checkClientOptions } from '../runtime/option-typos.ts';
import { backoff, sleep } from '../runtime/timing.ts';
import { atLeast } from '../wire/limits.ts';
import { RpcError } from '../wire/rpc-error.ts';
import { outcomeOf, TransportError } from '../wire/transport-error.ts';
import type { ClientCall, Stage } from './client-call.ts';
import type { RetryOptions } from './options.ts';
import { type WaitHost, waitFor } from './wait.ts';

/** The stage that sends a failed call again, where that is safe. */
export function retrying(options: RetryOptions, host: WaitHost): Stage {
  checkClientOptions('retry', options, { attempts: true, delay: true, maxDelay: true });
  const { attempts, delay = 100, maxDelay = 5000 } = options;
  atLeast(1, 'retry.attempts', attempts);
  atLeast(0, 'retry.delay', delay);
  atLeast(0, 'retry.maxDelay', maxDelay);
  return (next) => {
    const send = (call: ClientCall, attempt = 1): Promise<unknown> =>
      next(call).catch(async (error: unknown) => {
        if (attempt >= attempts || !mayResend(error, call.idempotent)) throw error;
        const wait = (Object(error).retryAfter ?? 0) + backoff(attempt, delay, maxDelay);
        if (performance.now() + wait >= call.deadline) throw error;
        const waiting = new AbortController();
        await waitFor(call, host, () => sleep(wait, waiting.signal)).finally(() => waiting.abort());
        return send(call, attempt + 1);
      });
    return send;
  };
}

function mayResend(error: unknown, idempotent: boolean): boolean {
  if (error instanceof RpcError) return error.ran === false;
  const outcome = error instanceof TransportError ? outcomeOf(error) : undefined;
  return outcome === 'refused' || (idempotent && (outcome === 'failed' || outcome === 'unavailable'));
}
