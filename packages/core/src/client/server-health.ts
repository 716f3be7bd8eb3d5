import { backoff } from '../runtime/timing.ts';

/** Judges one server by how it has done lately. Times are on the `performance.now()` clock. */
export class ServerHealth {
  /** Failures since the last success. */
  failures = 0;
  failedAt = -Infinity;
  /** Until then the server is used only if every other is down too. */
  retryAt = 0;

  succeeded(): void {
    this.failures = 0;
    this.retryAt = 0;
  }

  /** Many calls in flight fail for one cause, so only the first since it was last set aside lengthens the wait. */
  failed(isNews = performance.now() >= this.retryAt): void {
    this.failedAt = performance.now();
    if (isNews) this.retryAt = this.failedAt + backoff(++this.failures);
  }
}
