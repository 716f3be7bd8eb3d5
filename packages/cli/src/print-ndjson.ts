import { once } from 'node:events';
import ndjson from 'ndjson';
import { mark, unmark } from './exact-json.ts';

/**
 * Prints each value on a line of stdout, no faster than they are read. If `values` fails, those before are printed.
 * Once stdout has `failed`, the rest are read and dropped.
 */
export async function printNdjson(values: AsyncIterable<unknown>, failed?: AbortSignal): Promise<void> {
  const lines = ndjson.stringify().on('data', (line: string) => failed?.aborted || process.stdout.write(unmark(line)));
  try {
    for await (const value of values) {
      // To a stream, null means the end.
      lines.write(mark(value) ?? { toJSON: () => null });
      // A failure of stdout has its own listener.
      if (process.stdout.writableNeedDrain && !failed?.aborted) await once(process.stdout, 'drain').catch(() => {});
    }
  } finally {
    await once(lines.end(), 'end');
  }
}
