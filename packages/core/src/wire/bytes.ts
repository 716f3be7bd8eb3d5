import type { Body } from './messages.ts';

// Node's Buffer is many times faster than the portable forms, which only browsers run.
const NodeBuffer = globalThis.Buffer as typeof globalThis.Buffer | undefined;

const UTF_8 = new TextDecoder('utf-8', { fatal: true });

export function byteLength(body: Body): number {
  if (typeof body !== 'string') return body.length;
  return NodeBuffer ? NodeBuffer.byteLength(body) : new TextEncoder().encode(body).length;
}

export function toBase64(bytes: Uint8Array): string {
  if (NodeBuffer) return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export function fromBase64(text: string): Uint8Array {
  return NodeBuffer ? NodeBuffer.from(text, 'base64') : Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
}

/** Decodes UTF-8 and drops a byte-order mark. Throws on bytes that are not UTF-8. */
export function toText(body: Body): string {
  if (typeof body !== 'string') return UTF_8.decode(body);
  return body.charCodeAt(0) === 0xfeff ? body.slice(1) : body;
}

/** The start of a body, for an error or a log. */
export function excerpt(body: Body, length = 200): string {
  return typeof body === 'string' ? body.slice(0, length) : new TextDecoder().decode(body.subarray(0, length));
}
