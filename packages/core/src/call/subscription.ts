import { shield } from '../runtime/emitter.ts';
import { backoff } from '../runtime/timing.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import { mayPass } from '../wire/transport-error.ts';
import type { CallKind, Reader, SubscribeOptions, SubscriptionState } from './call-options.ts';
import { itemsOf, leavable } from './stream-reader.ts';
import { isTracked, untracked } from './tracked.ts';

/** A stream that starts again, from its cursor, whenever its link breaks or its server closes. */
export interface Subscription<Item = unknown> extends AsyncGenerator<Item, void> {
  /** That of the last tracked item that was read, or else the one that it was given. */
  readonly cursor: string | undefined;
  readonly state: SubscriptionState;
}

/** A subscription that stayed open for this many milliseconds had recovered, so its back-off starts afresh. */
const STEADY = 5000;

/** `open` makes one call, which resolves with the items once a server has taken it. */
export function subscription(
  open: (kind: Pick<CallKind, 'reader' | 'subscription'>) => Promise<unknown>,
  { cursor, onState }: SubscribeOptions,
  renewsToken: boolean,
): Subscription {
  let state: SubscriptionState = 'connecting';
  const enter = (next: SubscriptionState, cause?: unknown): void => {
    state = next;
    if (onState) shield(() => onState(next, cause));
  };

  async function* read(reader: Reader): AsyncGenerator<unknown, void> {
    if (cursor !== undefined && typeof cursor !== 'string')
      throw new TypeError(`A cursor must be a string, but is ${String(cursor)}`);
    let failures = 0;
    let delay = 0;
    let unauthorised: unknown;
    try {
      while (!reader.left) {
        let openedAt = Infinity;
        try {
          const result = await open({ reader, subscription: { cursor, delay, unauthorised } });
          if (reader.left) return;
          openedAt = performance.now();
          enter('open');
          for await (const item of itemsOf(result)) {
            if (isTracked(item)) cursor = item.cursor;
            [failures, unauthorised] = [0, undefined];
            yield untracked(item);
          }
          return;
        } catch (error) {
          if (reader.left) return;
          if (performance.now() - openedAt > STEADY) [failures, unauthorised] = [0, undefined];
          const code = error instanceof RpcError ? error.code : undefined;
          // A token that is refused as it opens has been renewed already. One that expires later is renewed here, once.
          if (code === ErrorCode.Unauthorised && renewsToken && openedAt < Infinity && !unauthorised)
            unauthorised = error;
          else if (code !== ErrorCode.Busy && !mayPass(error)) throw error;
          const { retryAfter = Object(error).data?.retryAfter } = Object(error);
          delay = backoff(++failures) + (retryAfter > 0 ? Number(retryAfter) : 0);
          enter('reconnecting', error);
        }
      }
    } finally {
      enter('closed');
    }
  }

  return Object.defineProperties(leavable(read), {
    cursor: { get: () => cursor },
    state: { get: () => state },
  }) as Subscription;
}
