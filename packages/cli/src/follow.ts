import { type Client, messageOf, type Params } from '@trunkline/core';
import { harmless } from './failure.ts';
import { printNdjson } from './print-ndjson.ts';
import { stopRequested } from './stop-requested.ts';

/** Prints a subscription's items until it ends or the user stops it. stderr says when it reconnects, and where it got to. */
export async function follow(
  client: Client,
  method: string,
  params: Params | undefined,
  cursor: string | undefined,
): Promise<void> {
  let isDown = false;
  const items = client.subscribe(method, params, {
    cursor,
    onState(state, cause) {
      if (state === 'reconnecting' && !isDown) say(`Reconnecting: ${messageOf(cause)}`);
      if (state === 'open' && isDown) say('Reconnected.');
      isDown = state === 'reconnecting';
    },
  });
  void stopRequested().then(() => items.return());
  try {
    await printNdjson(items);
  } finally {
    if (items.cursor !== undefined) say(`To go on from here: --cursor ${JSON.stringify(items.cursor)}`);
  }
}

function say(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}
