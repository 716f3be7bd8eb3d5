import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { RpcError, router } from 'trunkline';

/** Every answer repeats its call's ticket. */
export default router({
  echo: ([ticket]) => ticket,
  later: ([ticket, delay]) => sleep(delay, ticket),
  refuse([ticket]) {
    throw new RpcError(1, ticket);
  },
  /** Runs until its caller gives up. Not every transport tells it so, hence the limit. */
  async linger([ticket], { signal }) {
    await Promise.race([once(signal, 'abort'), sleep(200)]);
    return ticket;
  },
  async *count([ticket, length]) {
    for (let at = 0; at < length; at++) yield `${ticket}/${at}`;
  },
  die: () => process.kill(process.pid, 'SIGKILL'),
});
