import type { Middleware } from '../call/middleware.ts';
import { backoff, sleep } from '../runtime/timing.ts';
import { atLeast } from '../wire/limits.ts';
import { TransportError } from '../wire/transport-error.ts';
import type { RetryOptions } from './options.ts';

/** Makes the middleware that retries one call, which must end by `deadline`. */
export function retrying({
  attempts,
  delay = 100,
  maxDelay = 5000,
}: RetryOptions): (deadline: number, idempotent: boolean) => Middleware {
  atLeast(1, 'retry.attempts', attempts);
  atLeast(0, 'retry.delay', delay);
  atLeast(0, 'retry.maxDelay', maxDelay);
  return (deadline, idempotent) => async (call, next) => {
    let sent = false;
    for (let attempt = 1; ; attempt++) {
      try {
        return await next(call);
      } catch (error) {
        if (!(error instanceof TransportError)) throw error;
        // The caller must not conclude from the last attempt that none ran.
        sent ||= error.sent;
        Object.assign(error, { sent });
        if (attempt >= attempts || !mayResend(error, idempotent)) throw error;
        const wait = (error.retryAfter ?? 0) + backoff(attempt, delay, maxDelay);
        if (performance.now() + wait >= deadline) throw error;
        await sleep(wait, call.context.signal);
      }
    }
  };
}

function mayResend({ code, status = 0 }: TransportError, idempotent: boolean): boolean {
  // A 429 is a refusal to run the call. After the other statuses nobody knows.
  if (code === 'UNREACHABLE' || code === 'OVERLOADED' || status === 429) return true;
  return idempotent && (code === 'CONNECTION_LOST' || status === 408 || status >= 500);
}
