import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { type Client, messageOf, RpcError, TransportError } from '@trunkline/core';
import { Progress } from '../batch/progress.ts';
import { type Entry, readCalls } from '../batch/read-calls.ts';
import { ExitCode, exitCodeOf, report, unreadable } from '../failure.ts';
import { printNdjson } from '../print-ndjson.ts';
import { outliveStdout } from '../stdout.ts';
import { type ClientFlags, withClient } from '../with-client.ts';

export interface BatchFlags extends ClientFlags {
  concurrency: number;
}

type Settled = { entry: Entry; result?: unknown; error?: unknown; isSkipped?: true };

export async function batch(url: string, file: string, flags: BatchFlags): Promise<void> {
  const unread = outliveStdout();
  try {
    const size = file === '-' ? 0 : (await stat(file)).size;
    await withClient(url, flags, async (client) => {
      // A server that is down is reported once, and not for every line.
      await client.connect();
      const calls = readCalls(file === '-' ? process.stdin : createReadStream(file));
      const settled = Readable.from(calls).map(
        (entry) => (unread.aborted ? { entry, isSkipped: true } : run(client, entry)),
        { concurrency: flags.concurrency },
      );
      await printNdjson(outcomesOf(settled, file === '-' ? 'stdin' : file, size, unread), unread);
    });
  } catch (error) {
    throw unreadable(file, error);
  }
}

async function run(client: Client, entry: Entry): Promise<Settled> {
  try {
    if (entry.problem !== undefined) return { entry, error: entry.problem };
    return { entry, result: await client.call(entry.method, entry.params) };
  } catch (error) {
    return { entry, error };
  }
}

/** Also reports bad lines and calls that were never started, shows the progress and sets the exit code. */
async function* outcomesOf(
  settled: AsyncIterable<Settled>,
  name: string,
  size: number,
  unread: AbortSignal,
): AsyncGenerator<object> {
  const progress = new Progress();
  try {
    // Calls start in order, so by the first that was skipped, all that began have ended.
    for await (const { entry, result, error, isSkipped } of settled) {
      if (isSkipped) {
        progress.hide();
        raiseExitCode(ExitCode.Usage);
        const rest = `Call ${progress.done + 1}, at ${name}:${entry.line}, and all after it were not run.`;
        report(`${unread.reason}, so the batch stopped. ${rest} Of those before it, ${progress.failed} failed.`);
        return;
      }
      const code = error === undefined ? 0 : exitCodeOf(error);
      raiseExitCode(code);
      progress.count(code !== 0);
      if (size > 0) progress.fraction = Math.min(entry.end / size, 1);
      if (process.stdout.isTTY || code === ExitCode.Usage) progress.hide();
      if (code === ExitCode.Usage) report(`${name}:${entry.line}: ${messageOf(error)}`);
      yield code === 0 ? { id: entry.id, result: result ?? null } : { id: entry.id, error: errorOf(error, entry.line) };
    }
    // The last outcome's write may not have failed yet.
    await new Promise((written) => process.stdout.write('', () => setImmediate(written)));
    if (!unread.aborted) return;
    progress.hide();
    raiseExitCode(ExitCode.Usage);
    report(`${unread.reason}, so outcomes were lost. No call was left out, and ${progress.failed} failed.`);
  } finally {
    progress.finish();
  }
}

function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

function errorOf(error: unknown, line: number): object {
  if (error instanceof RpcError) return error.toJSON();
  if (error instanceof TransportError) return { code: error.code, message: error.message, sent: error.sent };
  return { code: 'BAD_INPUT', message: messageOf(error), line };
}
