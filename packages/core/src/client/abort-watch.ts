// One listener serves all the calls that share a signal: Node warns of a leak at the eleventh.
const watchers = new WeakMap<AbortSignal, Map<object, () => void>>();

function notify(this: AbortSignal): void {
  for (const onAbort of watchers.get(this)?.values() ?? []) onAbort();
}

export function watch(signal: AbortSignal, owner: object, onAbort: () => void): void {
  const owners = watchers.get(signal) ?? new Map<object, () => void>();
  if (owners.size === 0) signal.addEventListener('abort', notify);
  watchers.set(signal, owners.set(owner, onAbort));
}

export function unwatch(signal: AbortSignal, owner: object): void {
  const owners = watchers.get(signal);
  if (owners?.delete(owner) && owners.size === 0) signal.removeEventListener('abort', notify);
}
