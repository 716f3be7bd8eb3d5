// Content codings, for both sides. zlib is loaded on first use, since most processes never need it.
import type { Transform } from 'node:stream';
import { promisify } from 'node:util';
import type { Body } from '@trunkline/core';

/** The codings that are read, as `Accept-Encoding` lists them. */
export const CODINGS = 'br, gzip, deflate';

/** Brotli's default of 11 is meant for files, and is a hundred times slower. */
const BROTLI_QUALITY = 4;

/** What a `Content-Encoding` names, if the body has a coding. Some clients put their charset there. */
export function codingOf(header: string | string[] | undefined): string | undefined {
  if (header === undefined) return undefined;
  const coding = String(header).trim().toLowerCase();
  return /^(|identity|none|utf-?8)$/.test(coding) ? undefined : coding.replace(/^x-gzip$/, 'gzip');
}

/** A stream that undoes `coding` for a body that begins with `start`. Nothing if the coding is unknown. */
export function inflaterFor(coding: string, start: Uint8Array): Transform | undefined {
  const zlib = process.getBuiltinModule('node:zlib');
  if (coding === 'gzip') return zlib.createGunzip();
  if (coding === 'br') return zlib.createBrotliDecompress();
  if (coding !== 'deflate') return undefined;
  // .NET and PHP leave out the zlib header, whose first byte names the method.
  return ((start[0] ?? 0) & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
}

/** Picks the coding of a reply that is worth compressing, if its request accepts one, and adds the headers that say so. */
export function negotiate(accepted: string | undefined, headers: Record<string, string>): string | undefined {
  const coding = preferredCoding(accepted);
  headers.vary = headers.vary ? `${headers.vary}, accept-encoding` : 'accept-encoding';
  if (coding) headers['content-encoding'] = coding;
  return coding;
}

function preferredCoding(accepted = ''): string | undefined {
  const weights = new Map<string, number>();
  for (const entry of accepted.toLowerCase().split(',')) {
    const [name = '', weight = '1'] = entry.split(/; *q=/);
    weights.set(name.trim(), Number(weight) || 0);
  }
  const weightOf = (coding: string): number => weights.get(coding) ?? weights.get('*') ?? 0;
  const [best = ''] = CODINGS.split(', ').sort((one, other) => weightOf(other) - weightOf(one));
  return weightOf(best) > 0 ? best : undefined;
}

/** Compresses off the main thread, with a coding from `negotiate`. */
export function compress(body: Body, coding: string): Promise<Buffer> {
  const zlib = process.getBuiltinModule('node:zlib');
  if (coding !== 'br') return promisify(coding === 'gzip' ? zlib.gzip : zlib.deflate)(body);
  return promisify(zlib.brotliCompress)(body, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY } });
}
