import { fits } from '../wire/limits.ts';
import { ItemSource } from './item-source.ts';
import type { ReplyWriter } from './reply-writer.ts';
import type { RunningCall } from './server-call.ts';
import { cancelled } from './session.ts';

/** Sends a handler's items as a stream, or gathers them for a caller that did not ask for one. Resolves with the result. */
export async function deliverItems(
  call: RunningCall,
  iterable: AsyncIterable<unknown>,
  writer: ReplyWriter,
): Promise<unknown[] | null> {
  const source = new ItemSource(iterable);
  call.items = source;
  if (call.done) source.stop();
  return call.context?.streaming ? stream(call, source, writer) : gather(source, writer);
}

async function stream(call: RunningCall, source: ItemSource, writer: ReplyWriter): Promise<null> {
  const { session, idText = 'null' } = call;
  const ready = (): boolean => {
    if (call.credit < 1 && !session.hearsGrants) throw cancelled('the caller can grant no more items');
    return call.credit >= 1 && !session.full;
  };
  await source.pump(ready, (item) => {
    const text = writer.codec.item(item, idText);
    if (!fits(text, writer.limits.maxMessageBytes)) throw writer.oversized();
    call.credit--;
    session.sendItem(text);
  });
  return null;
}

async function gather(source: ItemSource, writer: ReplyWriter): Promise<unknown[]> {
  const items: unknown[] = [];
  let room = writer.limits.maxMessageBytes;
  await source.pump(
    () => true,
    (item) => {
      const { value, bytes } = writer.element(item);
      room -= bytes + 1;
      if (room < 0) throw writer.oversized();
      items.push(value);
    },
  );
  return items;
}
