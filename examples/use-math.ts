// What every example does with its client, whatever the transport.
import { type Client, RpcError, TransportError } from 'trunkline';
import type { MathApi } from './math.ts';

/** Makes a call, a notification, a batch and a call that fails, prints each outcome, and closes the client. */
export async function useMath(client: Client<MathApi>): Promise<void> {
  try {
    const sum = await client.call('add', [2, 3]);
    console.log(`call    2 + 3 = ${sum}`);

    await client.notify('note', ['Hello']);
    console.log('notify  sent a note, and asked for no reply');

    const [added, divided] = await client.batch([
      ['add', [20, 22]],
      ['divide', { dividend: 1, divisor: 4 }],
    ]);
    console.log(`batch   20 + 22 = ${added.result}, 1 / 4 = ${divided.result}`);

    await client.call('divide', { dividend: 1, divisor: 0 }).catch((error: unknown) => {
      if (!(error instanceof RpcError)) throw error;
      console.log(`error   1 / 0 fails with ${error.code} "${error.message}", as it should`);
    });
  } catch (error) {
    if (!(error instanceof TransportError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  } finally {
    await client.close();
  }
}
