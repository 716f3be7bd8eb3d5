import type { AccessLogEntry } from './entry.ts';

// Control characters, line separators, and the marks that reorder text on a screen.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it must find
const UNSAFE = /[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;
const PLAIN_WORD = /^[\w$./:@[\]-]+$/;

/** One line, in which nothing that a caller wrote can start another line, pass for another field or steer a terminal. */
export function formatText(entry: AccessLogEntry): string {
  const { direction, error } = entry;
  let line = `${entry.time} ${entry.side} ${direction} ${entry.transport} ${word(entry.remote)}`;
  if (entry.httpMethod !== undefined) line += ` ${word(entry.httpMethod)} ${word(entry.uri)}`;
  if (entry.status !== undefined) line += ` ${entry.status}`;
  line += ` ${word(entry.method)}`;
  if (entry.id !== undefined) line += ` id=${typeof entry.id === 'string' ? quote(entry.id) : entry.id}`;
  if (entry.duration !== undefined) line += ` ${milliseconds(entry.duration)}`;
  if (error) line += ` error=${word(`${error.code}`)} ${quote(error.message)}`;
  // A request that was refused unread has no line of its own, so its text stands here.
  const isReply = entry.duration !== undefined && entry.method !== undefined;
  const body = isReply ? entry.responseBody : (entry.requestBody ?? entry.responseBody);
  return body === undefined ? line : `${line} ${escapeUnsafe(body)}`;
}

export function formatNdjson(entry: AccessLogEntry): string {
  return escapeUnsafe(JSON.stringify(entry));
}

/** Three decimals, by whole numbers: printing a fraction costs more than the rest of the line. */
function milliseconds(duration: number): string {
  const micros = Math.round(duration * 1000);
  const fraction = micros % 1000;
  return `${(micros - fraction) / 1000}${fraction < 10 ? '.00' : fraction < 100 ? '.0' : '.'}${fraction}ms`;
}

function word(text: string | undefined): string {
  if (text === undefined) return '-';
  return PLAIN_WORD.test(text) ? text : quote(text);
}

function quote(text: string): string {
  return escapeUnsafe(JSON.stringify(text));
}

function escapeUnsafe(text: string): string {
  if (text.search(UNSAFE) < 0) return text;
  return text.replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
