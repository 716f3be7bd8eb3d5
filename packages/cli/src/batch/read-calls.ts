import { isRecord, messageOf, type Params } from '@trunkline/core';
import { parseInput } from '../exact-json.ts';
import { CodeUnits } from './code-units.ts';
import { type Piece, Splitter } from './splitter.ts';

const MEMBERS = ['method', 'params', 'id', 'jsonrpc'];
const SHAPE = 'A call looks like {"method": "add", "params": [2, 3]}.';

/** A call of a batch file, or why there is none. `id` is its own, or else its position from 1; `end` is a byte offset. */
export type Entry = { id: unknown; line: number; end: number } & (
  | { method: string; params: Params | undefined; problem?: undefined }
  | { problem: string }
);

/** Reads NDJSON or one JSON array, in UTF-8 or UTF-16, holding one chunk at a time. */
export async function* readCalls(chunks: AsyncIterable<Buffer>): AsyncGenerator<Entry> {
  const units = new CodeUnits();
  const splitter = new Splitter();
  let position = 0;
  function* entriesOf(pieces: Iterable<Piece>): Generator<Entry> {
    for (const piece of pieces) {
      const end = splitter.offset * units.bytesPerUnit;
      let id: unknown = position + 1;
      let entry: Entry;
      try {
        if (piece.problem !== undefined) throw new Error(piece.problem);
        // Trimming also drops the byte-order marks inside files that were joined together.
        const text = units.decode(piece.text).trim();
        if (text === '') continue;
        const value = parse(text);
        if (isRecord(value)) id = value.id ?? id;
        entry = { id, line: piece.line, end, ...callOf(value) };
      } catch (error) {
        entry = { id, line: piece.line, end, problem: messageOf(error) };
      }
      position++;
      yield entry;
    }
  }
  for await (const chunk of units.read(chunks)) yield* entriesOf(splitter.push(chunk));
  yield* entriesOf(splitter.end());
}

function parse(text: string): unknown {
  try {
    return parseInput(text);
  } catch (cause) {
    throw new Error(`not valid JSON (${messageOf(cause).replace(/\s+/g, ' ')}). ${SHAPE}`);
  }
}

function callOf(value: unknown): { method: string; params: Params | undefined } {
  if (!isRecord(value)) throw new Error(`not an object. ${SHAPE}`);
  const { method, params } = value;
  const stray = Object.keys(value).find((name) => !MEMBERS.includes(name));
  if (stray !== undefined) throw new Error(`unknown member ${JSON.stringify(stray)}. ${SHAPE}`);
  if (typeof method !== 'string') throw new Error(`"method" must be a string. ${SHAPE}`);
  if (params !== undefined && typeof params !== 'object') throw new Error('"params" must be an array or an object.');
  return { method, params: params ?? undefined };
}
