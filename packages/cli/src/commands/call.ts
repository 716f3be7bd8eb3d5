import { type Client, isAsyncIterable, type Params } from '@trunkline/core';
import { exactJson } from '../exact-json.ts';
import { FileUpload } from '../file-upload.ts';
import { follow } from '../follow.ts';
import { readParams } from '../params.ts';
import { printNdjson } from '../print-ndjson.ts';
import { type ClientFlags, withClient } from '../with-client.ts';

export interface CallFlags extends ClientFlags {
  notify?: boolean;
  stream: boolean;
  upload?: string;
  follow?: boolean;
  cursor?: string;
}

export async function call(url: string, method: string, words: string[], flags: CallFlags): Promise<void> {
  if (flags.upload === '-' && words.some((word) => /^@?-$/.test(word)))
    throw new Error('stdin cannot hold both the params and the upload. Put one of them in a file.');
  const params = await readParams(words);
  await withClient(url, flags, async (client) => {
    if (flags.notify) return client.notify(method, params);
    if (flags.follow) return follow(client, method, params, flags.cursor);
    const upload = flags.upload === undefined ? undefined : await FileUpload.open(flags.upload);
    try {
      await callAndPrint(client, method, params, flags.stream, upload);
    } finally {
      upload?.bar.finish();
    }
  });
}

async function callAndPrint(
  client: Client,
  method: string,
  params: Params | undefined,
  streaming: boolean,
  upload: FileUpload | undefined,
): Promise<void> {
  // Unlike `call` and `stream`, `evaluate` leaves it to the method whether the result is a stream.
  const result = await client.evaluate(method, params, {
    id: 1,
    streaming,
    transport: 'cli',
    remote: undefined,
    meta: {},
    attributes: {},
    signal: new AbortController().signal,
    ...(upload && { upload }),
  });
  // The bar and the output would share a line.
  if (process.stdout.isTTY) upload?.bar.finish();
  if (isAsyncIterable(result)) await printNdjson(result);
  else process.stdout.write(`${exactJson.stringify(result, process.stdout.isTTY ? 2 : undefined)}\n`);
}
