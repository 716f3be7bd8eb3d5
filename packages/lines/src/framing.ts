import type { Body } from '@trunkline/core';
import { ContentLengthReader } from './content-length-reader.ts';
import type { FrameReader } from './frame-reader.ts';
import { LineReader } from './line-reader.ts';

/** How messages are told apart on a byte stream: one a line, or behind headers as in the Language Server Protocol. */
export type Framing = 'ndjson' | 'content-length';

export interface Framer {
  reader(maxBytes: number, onMessage: (body: Body) => void): FrameReader;
  frame(text: string): string;
  /** Bytes that a reader skips when they come ahead of a message. */
  filler: string;
}

const FRAMERS: Record<Framing, Framer> = {
  ndjson: {
    reader: (maxBytes, onMessage) => new LineReader(maxBytes, onMessage),
    frame: (text) => `${text}\n`,
    filler: ' ',
  },
  'content-length': {
    reader: (maxBytes, onMessage) => new ContentLengthReader(maxBytes, onMessage),
    frame: (text) => `Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`,
    filler: 'Content-Type: application/vscode-jsonrpc; charset=utf-8\r\n',
  },
};

export function framerFor(framing: Framing = 'ndjson'): Framer {
  if (Object.hasOwn(FRAMERS, framing)) return FRAMERS[framing];
  throw new TypeError(`Unknown framing "${framing}": use "ndjson" or "content-length"`);
}
