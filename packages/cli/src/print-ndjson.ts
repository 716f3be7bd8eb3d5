import { once } from 'node:events';
import ndjson from 'ndjson';
import { mark, unmark } from './exact-json.ts';

/** Prints each value on a line of stdout, no faster than they are read. If `values` fails, those before are printed. */
export async function printNdjson(values: AsyncIterable<unknown>): Promise<void> {
  const lines = ndjson.stringify().on('data', (line: string) => process.stdout.write(unmark(line)));
  try {
    for await (const value of values) {
      // To a stream, null means the end.
      lines.write(mark(value) ?? { toJSON: () => null });
      if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
    }
  } finally {
    await once(lines.end(), 'end');
  }
}
