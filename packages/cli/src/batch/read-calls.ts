import { isRecord, messageOf, type Params } from '@trunkline/core';
import { ExactNumber, parseInput } from '../exact-json.ts';
import { jsonMistake } from '../json-mistakes.ts';
import { CodeUnits } from './code-units.ts';
import type { Piece } from './piece.ts';
import { Splitter } from './splitter.ts';

const MEMBERS = ['method', 'params', 'id', 'jsonrpc'];
const SHAPE = 'A call looks like {"method": "add", "params": [2, 3]}.';

/** A call of a batch file, or why there is none. `id` is its own, or else its position from 1; `end` is a byte offset. */
export type Entry = { id: unknown; line: number; end: number } & (
  | { method: string; params: Params | undefined; problem?: undefined }
  | { problem: string }
);

/** Reads any sequence of calls and arrays of calls, in UTF-8 or UTF-16, as it arrives. */
export async function* readCalls(chunks: AsyncIterable<Buffer>): AsyncGenerator<Entry> {
  const units = new CodeUnits();
  const splitter = new Splitter();
  const end = (): number => splitter.offset * units.bytesPerUnit;
  let position = 0;
  for await (const piece of splitter.split(units.read(chunks))) {
    const { line, lastLine } = piece;
    let id: unknown = position + 1;
    let entry: Entry;
    try {
      const value = parse(piece, units);
      if (value === undefined) continue;
      if (isRecord(value)) id = value.id ?? id;
      entry = { id, line, end: end(), ...callOf(value) };
    } catch (error) {
      const extent = lastLine > line ? ` Nothing from line ${line} to line ${lastLine} was run.` : '';
      entry = { id, line, end: end(), problem: messageOf(error) + extent };
    }
    position++;
    yield entry;
  }
  if (splitter.array) {
    const problem = 'the array has no closing ]. Is the file cut short?';
    yield { id: position + 1, line: splitter.line, end: end(), problem };
  }
}

/** A piece's value, or `undefined` if it is blank. */
function parse(piece: Piece, units: CodeUnits): unknown {
  if (piece.text === undefined) throw new Error('the call is larger than 16 MiB. Split it.');
  // Trimming also drops no-break spaces and byte-order marks.
  const text = units.decode(piece.text).trim();
  if (text === '') return undefined;
  try {
    return parseInput(text);
  } catch (cause) {
    if (piece.isOpen && !piece.isCutOff && piece.lastLine > piece.line)
      throw new Error('this call never ends, so nothing from here on was run. Look for a missing bracket or quote.');
    throw new Error(`not valid JSON (${jsonMistake(text, cause).why}). ${SHAPE}`);
  }
}

function callOf(value: unknown): { method: string; params: Params | undefined } {
  if (!isRecord(value) || value instanceof ExactNumber) throw new Error(`not an object. ${SHAPE}`);
  const { method, params } = value;
  const stray = Object.keys(value).find((name) => !MEMBERS.includes(name));
  if (stray !== undefined) throw new Error(`unknown member ${JSON.stringify(stray)}. ${SHAPE}`);
  if (typeof method !== 'string') throw new Error(`"method" must be a string. ${SHAPE}`);
  if (params !== undefined && (typeof params !== 'object' || params instanceof ExactNumber))
    throw new Error('"params" must be an array or an object.');
  return { method, params: params ?? undefined };
}
