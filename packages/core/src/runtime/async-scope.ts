/** An async context, which is what an `AsyncLocalStorage` reads its store from. */
export interface AsyncScope {
  /** Runs `task` in it. What the task enters with `enterWith` stays in this scope. */
  runInAsyncScope<Args extends unknown[], Result>(
    task: (...args: Args) => Result,
    self?: unknown,
    ...args: Args
  ): Result;
}

const Resource = globalThis.process?.getBuiltinModule?.('async_hooks')?.AsyncResource;

/** A browser has no async context to keep. */
const NONE: AsyncScope = { runInAsyncScope: (task, self, ...args) => task.apply(self, args) };

/** A new scope that starts with the stores of the current one. */
export function captureScope(): AsyncScope {
  return Resource ? new Resource('Trunkline') : NONE;
}
