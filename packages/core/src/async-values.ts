export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value;
}

/** Stops a producer early, so that its `finally` runs. `iterator` is the one that `source` gave. */
export async function stopProducer(source: AsyncIterable<unknown>, iterator: AsyncIterator<unknown>): Promise<void> {
  // Once it is destroyed, a Node stream that was never read has no listener for a failure to open.
  if ('on' in source && typeof source.on === 'function') source.on('error', () => {});
  // A Node stream's iterator does not release it before the first read, or during one.
  if ('destroy' in source && typeof source.destroy === 'function') source.destroy();
  await iterator.return?.();
}
