import { isTracked, untracked } from '../call/tracked.ts';
import { writeItem } from '../wire/items.ts';
import { fits } from '../wire/limits.ts';
import { BEAT, ITEM } from '../wire/messages.ts';
import { cancelled } from '../wire/rpc-error.ts';
import { ItemSource } from './item-source.ts';
import type { ReplyWriter } from './reply-writer.ts';
import type { ServerCall } from './server-call.ts';

/** Sends a handler's items as a stream, or gathers them for a caller that did not ask for one. Resolves with the result. */
export async function deliverItems(
  call: ServerCall,
  iterable: AsyncIterable<unknown>,
  writer: ReplyWriter,
): Promise<unknown[] | null> {
  const source = new ItemSource(iterable);
  call.items = source;
  if (call.done) source.stop();
  return call.context?.streaming ? stream(call, source, writer) : gather(call, source, writer);
}

async function stream(call: ServerCall, source: ItemSource, writer: ReplyWriter): Promise<null> {
  const { caller, subscription, idText = 'null' } = call;
  const ready = (): boolean => {
    if (call.credit < 1 && !caller.hearsGrants) throw cancelled('the caller can grant no more items');
    return call.credit >= 1 && !caller.full;
  };
  const send = (item: unknown): void => {
    const more = subscription && isTracked(item) ? { cursor: item.cursor } : undefined;
    const text = writeItem(writer.codec, ITEM, untracked(item), idText, call.rich ? writer.rich : undefined, more);
    if (!fits(text, writer.limits.maxMessageBytes)) throw writer.oversized();
    call.progress = 'produced';
    call.credit--;
    caller.sendItem(text);
  };
  // Nothing is sent until the transport has the receiver in hand.
  await undefined;
  if (call.done) return null;
  caller.opened(call);
  const heartbeat = subscription && beat(call, writer.codec.aside(BEAT, idText), subscription.heartbeat);
  try {
    call.returned = await source.pump(ready, send);
  } finally {
    clearInterval(heartbeat);
  }
  return null;
}

/** The first beat tells the caller that its subscription is open, and the rest that it still is. */
function beat({ caller }: ServerCall, text: string, interval: number): ReturnType<typeof setInterval> {
  caller.sendItem(text);
  return setInterval(() => caller.full || caller.sendItem(text), interval);
}

async function gather(call: ServerCall, source: ItemSource, writer: ReplyWriter): Promise<unknown[]> {
  const items: unknown[] = [];
  let room = writer.limits.maxMessageBytes;
  await source.pump(
    () => true,
    (item) => {
      const { value, bytes } = writer.element(call, untracked(item));
      room -= bytes + 1;
      if (room < 0) throw writer.oversized();
      call.progress = 'produced';
      items.push(value);
    },
  );
  return items;
}
