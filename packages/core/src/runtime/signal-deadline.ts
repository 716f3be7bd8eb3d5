// A call's signal carries its deadline, so that a nested call which is given the signal asks for no more time than is left.

const DEADLINE = Symbol.for('trunkline.deadline');

/** `deadline` is on the `performance.now()` clock. */
export function bindDeadline(signal: AbortSignal, deadline: number): void {
  Object.defineProperty(signal, DEADLINE, { value: deadline });
}

export function deadlineOf(signal: (AbortSignal & { [DEADLINE]?: number }) | undefined): number {
  return signal?.[DEADLINE] ?? Infinity;
}
