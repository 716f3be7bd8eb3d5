import { refusal } from '../wire/rpc-error.ts';
import type { CallRunner } from './call-runner.ts';
import type { ReplyWriter } from './reply-writer.ts';
import type { Caller, ServerCall } from './server-call.ts';

/** The second stage: decides whether a valid call starts now, waits or is refused. One caller's calls start in order. */
export class Admission {
  /** Once set, no call starts. */
  closing = false;

  constructor(
    readonly runner: CallRunner,
    readonly writer: ReplyWriter,
  ) {}

  admit(call: ServerCall): void {
    const { caller } = call;
    if (caller.waiting.size === 0 && caller.hasRoomFor(call)) {
      this.#start(call);
    } else if (caller.overflowing) {
      this.writer.fail(call, refusal('Too many calls are waiting'));
    } else {
      caller.waiting.push(call);
      caller.waitingBytes += call.size;
    }
  }

  /** Starts those of a caller's waiting calls that there is room for now. */
  resume(caller: Caller): void {
    for (let call = caller.waiting.first; call && caller.hasRoomFor(call); call = caller.waiting.first) {
      this.withdraw(call);
      this.#start(call);
    }
  }

  /** Takes a call out of those that wait. */
  withdraw(call: ServerCall): void {
    call.caller.waiting.remove(call);
    call.caller.waitingBytes -= call.size;
  }

  #start(call: ServerCall): void {
    if (call.batch) call.batch.unstarted = 0;
    if (this.closing) this.writer.fail(call, refusal('The server is shutting down'));
    else this.runner.run(call);
  }
}
