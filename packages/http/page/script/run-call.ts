import { indent } from './json-text.ts';
import { type Item, readReply, replyOf } from './reply.ts';
import { type Call, type Endpoint, messageOf, postFor, send } from './request.ts';
import { token } from './token.ts';

const MAX_STREAM_LINES = 200;
const RECONNECT_MS = 1000;
const BUSY = -32009;

/** Where a call shows how it goes. */
export interface Display {
  status(text: string, kind?: 'good' | 'bad' | 'live'): void;
  reply(text: string, followsEnd?: boolean): void;
}

/** Makes a call, and goes on with a subscription from its last cursor. Once `signal` is aborted it shows nothing more. */
export async function runCall(endpoint: Endpoint, call: Call, display: Display, signal: AbortSignal): Promise<void> {
  const start = performance.now();
  const subscription = call.subscription && { ...call.subscription };
  let lines: string[] | undefined;
  let count = 0;
  const counted = (): string => (lines ? ` · ${count} ${count === 1 ? 'item' : 'items'}` : '');
  const showLines = (more: string[]): void => {
    lines = (lines ?? []).concat(more).slice(-MAX_STREAM_LINES);
    if (more.length > 0) display.reply(lines.join('\n'), true);
  };
  const onItems = (items: Item[]): void => {
    signal.throwIfAborted();
    count += items.length;
    for (const { cursor } of items) if (subscription && cursor !== undefined) subscription.cursor = cursor;
    showLines(items.map(({ text }) => text));
    display.status(`Live${counted()}`, 'live');
  };

  /** Whether a subscription should try again. */
  const attempt = async (): Promise<boolean> => {
    const response = await send(postFor(endpoint, { ...call, subscription }), token(), signal);
    const text = await readReply(response, onItems);
    signal.throwIfAborted();
    const reply = replyOf(text);
    if (subscription && (reply ? reply.error?.code === BUSY : response.ok || response.status >= 500)) return true;
    if (lines) showLines(text ? [text] : []);
    else display.reply(reply ? indent(text) : text);
    const verdict = reply ? (reply.error ? `Error ${reply.error.code}` : 'OK') : `No reply, HTTP ${response.status}`;
    const took = Math.round(performance.now() - start);
    display.status(`${verdict}${counted()} · ${took} ms`, verdict === 'OK' ? 'good' : 'bad');
    return false;
  };

  display.reply('');
  display.status('Calling…');
  while (!signal.aborted) {
    try {
      if (!(await attempt())) return;
    } catch (error) {
      if (signal.aborted) return;
      if (!subscription) return display.status(`The call failed: ${messageOf(error)}`, 'bad');
    }
    display.status(`Reconnecting${counted()}`);
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
  }
}
