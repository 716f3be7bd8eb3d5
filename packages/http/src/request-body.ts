// From the bytes that a caller sent to the message that they stand for.
import { isUtf8 } from 'node:buffer';
import type { Transform } from 'node:stream';
import { ByteStore } from '@trunkline/buffers';
import { type Body, ErrorCode, limitError, type Meta, messageOf, RpcError } from '@trunkline/core';
import { decodeText, foreignCharset } from '@trunkline/statuses';
import { CODINGS, codingOf, inflaterFor } from './compression.ts';
import type { Refusal, Route } from './site.ts';

/** Whether a request's bytes are its message as they stand. */
export function isPlain(headers: Meta, route: Route): boolean {
  return !codingOf(headers['content-encoding']) && !(route.isJson && foreignCharset(headers['content-type']));
}

export function tooLarge(route: Route): Refusal {
  return { status: 413, error: limitError('maxMessageBytes', route.dispatcher.limits) };
}

/** Undoes a body's compression, up to the size limit, and its charset. It never rejects. */
export async function decodeBody(sent: Uint8Array, headers: Meta, route: Route): Promise<{ body: Body } | Refusal> {
  const coding = codingOf(headers['content-encoding']);
  let bytes: Uint8Array | undefined = sent;
  if (coding) {
    const inflater = inflaterFor(coding, sent);
    if (!inflater) {
      const why = `has the unsupported content-encoding ${JSON.stringify(coding.slice(0, 40))}. Use one of ${CODINGS}`;
      return { ...unreadable(415, why), headers: { 'accept-encoding': CODINGS } };
    }
    try {
      bytes = await inflate(sent, inflater, route.dispatcher.limits.maxMessageBytes);
    } catch (error) {
      if (!isInflated(sent)) return unreadable(400, `is not valid ${coding} (${messageOf(error)})`);
    }
  }
  if (!bytes) return tooLarge(route);
  const charset = route.isJson ? foreignCharset(headers['content-type']) : undefined;
  try {
    return { body: charset ? decodeText(bytes, charset) : bytes };
  } catch (error) {
    return unreadable(error instanceof RangeError ? 415 : 400, `${messageOf(error)}. Send UTF-8`);
  }
}

/** Nothing if it is past `maxBytes`. */
async function inflate(bytes: Uint8Array, inflater: Transform, maxBytes: number): Promise<Buffer | undefined> {
  const store = new ByteStore();
  for await (const chunk of inflater.end(bytes)) {
    store.add(chunk);
    if (store.length > maxBytes) return undefined;
  }
  return store.take();
}

/** Whether it is JSON or XML already: a host or a gateway that inflates a body may leave its header. */
function isInflated(bytes: Uint8Array): boolean {
  return /^\s*[{[<]/.test(String.fromCharCode(...bytes.subarray(0, 16))) && isUtf8(bytes);
}

function unreadable(status: number, why: string): Refusal {
  return { status, error: new RpcError(ErrorCode.ParseError, `Parse error: the body ${why}`) };
}
