/** How many retries can be saved up, and what share of one each call earns. */
const MOST = 10;
const EARNED = 0.1;

/** Keeps a client's retries to about a tenth of its calls while they fail, so that an outage is not multiplied. */
export class RetryBudget {
  /** Calls that have failed once and not ended. */
  retrying = 0;
  /** Whether the latest retry in flight gets through, if there is one. */
  probe: Promise<boolean> | undefined;
  #left = MOST;

  earn(): void {
    if (this.#left < MOST) this.#left += EARNED;
  }

  /** A call that retries alone multiplies nothing, and is never held back. */
  spend(): boolean {
    if (this.#left < 1) return this.retrying <= 1;
    this.#left--;
    return true;
  }

  /** A retry that succeeds shows that the trouble has passed, and lets those that wait for `probe` go. */
  follow(retry: Promise<unknown>): void {
    const settle = (passed: boolean): boolean => {
      if (this.probe === probe) this.probe = undefined;
      if (passed) this.#left = MOST;
      return passed;
    };
    const probe = retry.then(
      () => settle(true),
      () => settle(false),
    );
    this.probe = probe;
  }
}
