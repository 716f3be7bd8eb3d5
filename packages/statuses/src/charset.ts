/** What HTTP libraries put on any text, whatever its bytes are. */
const DEFAULT_LABEL = /^(iso[-_]?8859[-_]?1|latin-?1|(us-)?ascii|(windows-|cp)1252)$/;

/** The charset that a `Content-Type` declares, unless that is UTF-8. */
export function foreignCharset(contentType: string | undefined): string | undefined {
  if (!contentType?.includes(';')) return undefined;
  const label = /;\s*charset\s*=\s*["']?([^\s"';]{1,40})/i.exec(contentType)?.[1]?.toLowerCase();
  return label === 'utf-8' || label === 'utf8' ? undefined : label;
}

/** The text of a JSON body. If there is none, it throws a `RangeError` for a charset that is unknown, or else a `TypeError`. */
export function decodeText(bytes: Uint8Array, charset = 'utf-8'): string {
  const label = charset === 'utf-16' ? byteOrderOf(bytes) : charset;
  const isKnown = decode(new Uint8Array(), label) !== undefined;
  // Other text is almost never valid UTF-8 by chance, and JSON in UTF-16 always has a NUL.
  const isDoubtful = !isKnown || DEFAULT_LABEL.test(label) || (label.startsWith('utf-16') && !bytes.includes(0));
  const text = (isDoubtful ? decode(bytes, 'utf-8') : undefined) ?? decode(bytes, label);
  if (text !== undefined) return text;
  if (isKnown) throw new TypeError(`is not valid ${charset.toUpperCase()}`);
  throw new RangeError(`has the unknown charset ${JSON.stringify(charset)}`);
}

/** By its byte-order mark, or by the NUL of its first character. */
function byteOrderOf([first]: Uint8Array): string {
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-16le';
}

function decode(bytes: Uint8Array, label: string): string | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    // Some releases of Node read windows-1252 as ISO-8859-1 unless they are streaming.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
