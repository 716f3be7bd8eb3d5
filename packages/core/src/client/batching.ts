import type { LinkedQueue } from '../runtime/linked-queue.ts';
import { byteLength } from '../wire/bytes.ts';
import type { Limits } from '../wire/limits.ts';
import type { Meta } from '../wire/messages.ts';
import { isListable, MOST_TRACED, TRACE_PARENT } from '../wire/trace-parents.ts';
import type { Attempt } from './attempt.ts';

/** A batch has one deadline, its first call's, so its calls' own must lie this close after that. */
const DEADLINE_SLACK = 50;
/** How many calls that cannot join are passed over before the search stops. */
const LOOK_AHEAD = 1000;
/** A larger automatic batch saves little more, and with several in flight both processes work at once. */
const MOST_BATCHED = 128;
/** Left free in an automatic batch, for what a protocol wraps round it. */
const WRAPPING = 512;

/** Takes out of the queue the attempts that may travel with `first`. A caller's own batch is never cut for its size. */
export function takeBatch(first: Attempt, queue: LinkedQueue<Attempt>, limits: Limits): [Attempt, ...Attempt[]] {
  const batch: [Attempt, ...Attempt[]] = [first];
  if (!first.batch || first.alone) return batch;
  let room = limits.maxMessageBytes - WRAPPING - byteLength(first.body);
  let misses = 0;
  const most = Math.min(limits.maxBatch, first.meta?.[TRACE_PARENT] ? MOST_TRACED : MOST_BATCHED);
  for (let attempt = queue.first; attempt && misses < LOOK_AHEAD; ) {
    const { next } = attempt;
    if (mayJoin(first, attempt)) {
      // Three bytes a character is the worst case, and spares counting them.
      room -= attempt.body.length * 3 + 1;
      if (first.batch === 'auto' && (room < 0 || batch.length >= most)) break;
      queue.remove(attempt);
      batch.push(attempt);
    } else {
      misses++;
    }
    attempt = next;
  }
  return batch;
}

function mayJoin(first: Attempt, other: Attempt): boolean {
  if (other.batch !== first.batch || other.alone || (other.id === undefined) !== (first.id === undefined)) return false;
  if (other.call.timeout !== first.call.timeout) return false;
  if (other.batch === 'auto' && other.call.due > first.call.due + DEADLINE_SLACK) return false;
  return other.meta === first.meta || mayShare(other.meta ?? {}, first.meta ?? {});
}

/** Whether one set of metadata can stand for both. */
function mayShare(one: Meta, other: Meta): boolean {
  const names = Object.keys(one);
  const agrees = (name: string): boolean =>
    one[name] === other[name] || (name === TRACE_PARENT && isListable(one[name]) && isListable(other[name]));
  return names.length === Object.keys(other).length && names.every(agrees);
}
