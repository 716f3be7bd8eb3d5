import { ErrorCode, RpcError } from '@trunkline/core';

const UNKNOWN_ENCODING = -32701;
const LATIN_1 = /^(iso[-_]?8859[-_]?1(:1987)?|latin-?1|l1|cp819|ibm819)$/;
const UTF_8 = new TextDecoder('utf-8', { fatal: true });

/** An XML body's text. Its first bytes decide the encoding, then the `Content-Type`, then the declaration, as in RFC 7303. */
export function decodeXml(body: Uint8Array, contentType = ''): string {
  const bytes = Buffer.from(body.buffer, body.byteOffset, body.length);
  const label = markedEncoding(bytes) ?? labelledEncoding(bytes, contentType);
  // TextDecoder takes these labels to mean windows-1252.
  if (LATIN_1.test(label)) return bytes.toString('latin1');
  const decoder = label === 'utf-8' ? UTF_8 : decoderFor(label);
  try {
    // Some releases of Node read windows-1252 as ISO-8859-1 unless they are streaming.
    return decoder === UTF_8 ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const lossy = new TextDecoder(label).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length;
    throw new RpcError(
      ErrorCode.ParseError,
      `Parse error: line ${line} is not valid ${label.toUpperCase()}. Name the real encoding in the Content-Type or the declaration.`,
    );
  }
}

/** By a byte-order mark, or by the NULs that a wide encoding gives the first character. */
function markedEncoding([first, second, third, fourth]: Buffer): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

function labelledEncoding(bytes: Buffer, contentType: string): string {
  const match =
    /;\s*charset\s*=\s*["']?([^\s"';]+)/i.exec(contentType) ??
    /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(bytes.toString('latin1', 0, 256));
  const label = match?.[1]?.toLowerCase() ?? 'utf-8';
  // ASCII is a part of UTF-8. A body without NULs is not UTF-16, though .NET's StringWriter labels it so.
  return /^((us-)?ascii|utf-16(le|be)?)$/.test(label) ? 'utf-8' : label;
}

function decoderFor(label: string): typeof UTF_8 {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    throw new RpcError(UNKNOWN_ENCODING, `Unsupported encoding ${JSON.stringify(label.slice(0, 40))}. Send UTF-8.`);
  }
}
