// What a request may ask for beyond JSON-RPC.
import { messageOf } from '../runtime/thrown.ts';
import { timerDelay } from '../runtime/timing.ts';
import { isSelfPaced } from '../seam/defaults.ts';
import type { Limits } from '../wire/limits.ts';
import { isRecord, numberFrom, SUBSCRIBE, TIME_LEFT, VALUES, WITH_UPLOAD } from '../wire/messages.ts';
import type { RichValues } from '../wire/rich-values.ts';
import type { ServerCall } from './server-call.ts';
import { UploadReader } from './upload-reader.ts';

/** In milliseconds. */
const HEARTBEAT = { least: 50, usual: 10_000 };
/** What an open stream holds beside its call: a generator, its promises and a signal. */
const STREAM_WEIGHT = 3072;

/** Notes on a valid call what its request asks for, and returns what is wrong with that. */
export function readExtensions(
  call: ServerCall,
  request: Record<string, unknown>,
  limits: Limits,
  rich: RichValues,
): string | undefined {
  readDeadline(call, request);
  if (request.stream !== undefined) readStream(call, request);
  if (call.method?.[0] === '$' && call.method.startsWith(WITH_UPLOAD)) {
    const { caller } = call;
    if (call.idText === undefined || call.batch || !caller.canStream)
      return 'an upload needs a call of its own, on a transport that streams';
    request.method = call.method.slice(WITH_UPLOAD.length);
    const feed = {
      limits,
      pull: (count: number) => caller.pull(call, count),
      charge: (bytes: number) => caller.charge(bytes),
      isShort: () => caller.isMemoryShort,
    };
    call.upload = new UploadReader(feed, isSelfPaced(caller.origin));
  }
  if (request[VALUES] === undefined) return undefined;
  call.rich = true;
  call.caller.askedRich = true;
  try {
    if (request.params) request.params = rich.restore(request.params, request[VALUES]);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function readDeadline(call: ServerCall, request: Record<string, unknown>): void {
  const given = request[TIME_LEFT];
  const { deadline, origin } = call.caller;
  const timeLeft = given === undefined ? origin.impliedTimeLeft : given;
  if ((timeLeft !== undefined || deadline < Infinity) && call.idText !== undefined) {
    call.arrived ||= performance.now();
    const own = call.arrived + numberFrom(timeLeft);
    call.deadline = Number.isNaN(own) ? deadline : Math.min(own, deadline);
  }
  // A client adds it unasked, so a validator that knows every member must not see it.
  if (given !== undefined) delete request[TIME_LEFT];
}

function readStream(call: ServerCall, request: Record<string, unknown>): void {
  const window = numberFrom(request.stream);
  const asked = request[SUBSCRIBE];
  if (call.idText === undefined || call.batch || !call.caller.canStream || !(window >= 1)) return;
  call.credit = isSelfPaced(call.caller.origin) ? Infinity : Math.floor(window);
  call.size += STREAM_WEIGHT;
  if (!isRecord(asked)) return;
  call.subscription = {
    cursor: typeof asked.cursor === 'string' ? asked.cursor : undefined,
    heartbeat: timerDelay(Math.max(numberFrom(asked.heartbeat) || HEARTBEAT.usual, HEARTBEAT.least)),
  };
}
