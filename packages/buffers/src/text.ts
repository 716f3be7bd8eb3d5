import { isAscii, isUtf8 } from 'node:buffer';
import type { Body } from '@trunkline/core';

/** Decodes UTF-8. Bytes that are not UTF-8 come back as they are, for the core to refuse, and are never replaced. */
export function textOf(bytes: Buffer): Body {
  // Decoding as Latin-1 is a plain copy, several times faster on a large message.
  if (isAscii(bytes)) return bytes.toString('latin1');
  return isUtf8(bytes) ? bytes.toString() : bytes;
}
