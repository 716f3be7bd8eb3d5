import { readFile } from 'node:fs/promises';

/** The encoding that a file's first bytes show: by a byte-order mark, or by the NULs that UTF-16 gives ASCII. */
export function encodingOf(start: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = start;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && second !== undefined)) return 'utf-16be';
  return 'utf-8';
}

/** Reads a text file as people save it: UTF-8 or UTF-16, with or without a mark. Every line then ends in `\n`. */
export async function readTextFile(path: string): Promise<string> {
  return decodeText(await readFile(path), path);
}

/** The same for bytes from elsewhere. `path` names them in errors. */
export function decodeText(bytes: Uint8Array, path: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf('\uFFFD')).split('\n').length;
    throw new Error(`${path}:${line}: the bytes are not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
  if (text.includes('\0'))
    throw new Error(`${path}:1: it holds NUL bytes, so it is not UTF-8 or UTF-16 text. Save the file as UTF-8.`);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}
