/** How many methods' times are remembered. Names can hold values, so there may be no end to them. */
const MOST_METHODS = 1000;

/**
 * Judges whether a call that has waited in a queue can still finish in time. Until one cannot, all get their chance, so a
 * burst that fits is served whole. From then until the queue is empty, a call must have a fifth of its time left: an
 * overloaded queue hands out only calls that are about to expire, and a thin margin would lose them all.
 */
export class Triage {
  #overloaded = false;
  readonly #typical = new Map<string | undefined, number>();

  /** A call that had waited took this long once it had started. */
  observe(method: string | undefined, duration: number): void {
    if (this.#typical.size >= MOST_METHODS) this.#typical.clear();
    const typical = this.#typical.get(method) ?? duration;
    this.#typical.set(method, typical + (duration - typical) / 8);
  }

  /** The last moment at which a call is worth starting. */
  lastChance(method: string | undefined, arrived: number, deadline: number): number {
    if (deadline === Infinity) return Infinity;
    const time = deadline - arrived;
    const typical = this.#typical.get(method) ?? 0;
    const needed = this.#overloaded ? Math.max(time / 5, typical * 1.25) : typical + Math.min(time / 50, 20);
    // However slow its method has been, a call that has hardly waited is left to try.
    return deadline - Math.min(needed, time * 0.8);
  }

  /** A call has missed its last chance. */
  missed(): void {
    this.#overloaded = true;
  }

  /** The queue is empty. */
  relax(): void {
    this.#overloaded = false;
  }
}
