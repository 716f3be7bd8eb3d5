import type { CallQueue } from '../runtime/linked-queue.ts';
import { byteLength } from '../wire/bytes.ts';
import type { Limits } from '../wire/limits.ts';
import type { PendingCall } from './attempt.ts';

/** A pack has one deadline, its first call's, so its calls' own must lie this close after that. */
const DEADLINE_SLACK = 50;
/** How many calls that cannot join are passed over before the search stops. */
const LOOK_AHEAD = 1000;
/** A larger pack saves little more, and with several in flight both processes work at once. */
const MOST_PACKED = 128;
/** Left free in an automatic pack, for what a protocol wraps round it. */
const WRAPPING = 512;

/** Takes out of the queue the calls that may travel with `first`. A caller's own batch is never cut for its size. */
export function pack(first: PendingCall, queue: CallQueue, limits: Limits): [PendingCall, ...PendingCall[]] {
  const calls: [PendingCall, ...PendingCall[]] = [first];
  if (!first.pack) return calls;
  const isAuto = first.pack === 'auto';
  let room = limits.maxMessageBytes - WRAPPING - byteLength(first.body);
  let misses = 0;
  for (let call = queue.first; call && misses < LOOK_AHEAD; ) {
    const { next } = call;
    if (mayJoin(first, call)) {
      // Three bytes a character is the worst case, and spares counting them.
      room -= call.body.length * 3 + 1;
      if (isAuto && (room < 0 || calls.length >= Math.min(limits.maxBatch, MOST_PACKED))) break;
      queue.remove(call);
      calls.push(call);
    } else {
      misses++;
    }
    call = next;
  }
  return calls;
}

function mayJoin(first: PendingCall, call: PendingCall): boolean {
  if (call.pack !== first.pack || (call.id === undefined) !== (first.id === undefined)) return false;
  if (call.timeout !== first.timeout || (call.pack === 'auto' && call.deadline > first.deadline + DEADLINE_SLACK))
    return false;
  return call.meta === first.meta || JSON.stringify(call.meta) === JSON.stringify(first.meta);
}
