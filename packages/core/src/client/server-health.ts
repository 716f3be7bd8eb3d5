import { backoff } from '../runtime/timing.ts';

/** Judges one server by how it has done lately. Times are on the `performance.now()` clock. */
export class ServerHealth {
  /** Failures to reach it, since the last success. */
  failures = 0;
  failedAt = -Infinity;
  /** How often it has been set aside for saying nothing. While this is not 0 it is tried with one call at a time. */
  silences = 0;
  #downUntil = 0;
  #silentUntil = 0;
  #leavingUntil = 0;

  /** Until then the server is used only if every other is down too. 0 if nothing is held against it. */
  get retryAt(): number {
    return Math.max(this.#downUntil, this.#silentUntil, this.#leavingUntil);
  }

  /** A connection to it was made, which a hung server allows too. */
  reached(): void {
    this.failures = 0;
    this.#downUntil = 0;
    // A server that is closing still answers the calls that it had.
    if (this.#leavingUntil > 0 && performance.now() > this.#leavingUntil) this.#leavingUntil = 0;
  }

  /** It sent something. */
  heard(): void {
    this.silences = 0;
    this.#silentUntil = 0;
  }

  /** Many calls in flight fail for one cause, so only the first since it was last set aside lengthens the wait. */
  failed(isNews = performance.now() >= this.#downUntil): void {
    this.failedAt = performance.now();
    if (isNews) this.#downUntil = this.failedAt + backoff(++this.failures);
  }

  /** It takes no more calls on the link that it had. A new one may reach its successor. */
  leaving(): void {
    this.#leavingUntil = performance.now() + backoff(1, 1000);
  }

  /** A call timed out, and it has sent nothing since that call left. */
  silent(): void {
    const now = performance.now();
    if (now >= this.#silentUntil) this.#silentUntil = now + backoff(++this.silences, 1000, 30_000);
  }
}
