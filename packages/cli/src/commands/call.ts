import { isAsyncIterable } from '@trunkline/core';
import { exactJson } from '../exact-json.ts';
import { readParams } from '../params.ts';
import { printNdjson } from '../print-ndjson.ts';
import { type ClientFlags, withClient } from '../with-client.ts';

export interface CallFlags extends ClientFlags {
  notify?: boolean;
  stream: boolean;
}

export async function call(url: string, method: string, words: string[], flags: CallFlags): Promise<void> {
  const params = await readParams(words);
  await withClient(url, flags, async (client) => {
    if (flags.notify) return client.notify(method, params);
    // Unlike `call` and `stream`, `evaluate` leaves it to the method whether the result is a stream.
    const result = await client.evaluate(method, params, {
      id: 1,
      streaming: flags.stream,
      transport: 'cli',
      remote: undefined,
      meta: {},
      attributes: {},
      signal: new AbortController().signal,
    });
    if (isAsyncIterable(result)) await printNdjson(result);
    else process.stdout.write(`${exactJson.stringify(result, process.stdout.isTTY ? 2 : undefined)}\n`);
  });
}
