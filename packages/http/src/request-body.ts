// From the bytes that a caller sent to the message that they stand for.
import { isUtf8 } from 'node:buffer';
import type { Transform } from 'node:stream';
import { ByteStore } from '@trunkline/buffers';
import { type Body, ErrorCode, limitError, type Meta, messageOf, type Origin, RpcError } from '@trunkline/core';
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
export async function decodeBody(sent: Uint8Array, origin: Origin, route: Route): Promise<{ body: Body } | Refusal> {
  const headers = origin.meta ?? {};
  const coding = codingOf(headers['content-encoding']);
  let bytes: Uint8Array | undefined = sent;
  if (coding) {
    const inflater = inflaterFor(coding, sent);
    if (!inflater) {
      const why = `has the unsupported content-encoding ${JSON.stringify(coding.slice(0, 40))}. Use one of ${CODINGS}`;
      return { ...unreadable(415, why), headers: { 'accept-encoding': CODINGS } };
    }
    try {
      bytes = await inflate(sent, inflater, route, origin);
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

/** Nothing if it is past the size limit. It counts as a body that is arriving, since a small one may inflate a thousandfold. */
async function inflate(
  bytes: Uint8Array,
  inflater: Transform,
  { dispatcher }: Route,
  origin: Origin,
): Promise<Buffer | undefined> {
  const store = new ByteStore();
  const inflow = dispatcher.inflow(origin, {
    pause: (paused) => void (paused ? inflater.pause() : inflater.resume()),
    heldBack: () => true,
    drop() {},
  });
  try {
    return await new Promise((resolve, reject) => {
      inflater.on('error', reject).on('end', () => resolve(store.take()));
      inflater.end(bytes).on('data', (chunk: Buffer) => {
        store.add(chunk);
        if (store.length > dispatcher.limits.maxMessageBytes) resolve(undefined);
        else inflow.grown(store.length);
      });
    });
  } finally {
    inflater.destroy();
    inflow.end();
  }
}

/** Whether it is JSON or XML already: a host or a gateway that inflates a body may leave its header. */
function isInflated(bytes: Uint8Array): boolean {
  return /^\s*[{[<]/.test(String.fromCharCode(...bytes.subarray(0, 16))) && isUtf8(bytes);
}

function unreadable(status: number, why: string): Refusal {
  return { status, error: new RpcError(ErrorCode.ParseError, `Parse error: the body ${why}`) };
}
