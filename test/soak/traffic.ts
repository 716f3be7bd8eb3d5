import { deepStrictEqual } from 'node:assert';
import { RpcError, TransportError } from 'trunkline';

const CALLERS = 128;

/** What a cut or a kill may do to a call. A call that reaches its 30 s time-out has hung. */
const CASUALTIES = ['CONNECTION_LOST', 'UNREACHABLE'];

/** A seeded source of whole numbers below a bound. */
export function dice(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** Sorts of call. Each throws unless it gets its own answer, or the ending that it asked for. */
const sorts = {
  async echo(client, ticket, roll) {
    deepStrictEqual(await client.call('echo', [ticket], { idempotent: roll(2) === 0 }), ticket);
  },
  async later(client, ticket, roll) {
    deepStrictEqual(await client.call('later', [ticket, roll(10)], { idempotent: roll(2) === 0 }), ticket);
  },
  async refuse(client, ticket) {
    const error = await client.call('refuse', [ticket]).catch((error) => error);
    if (!(error instanceof RpcError) || error.message !== ticket) throw error;
  },
  // Every batch asks for the same ids, so that they clash.
  async batch(client, ticket) {
    const outcomes = await client.batch([1, 2].map((id) => ['later', [`${ticket}/${id}`, 3 - id], id]));
    for (const { error } of outcomes) if (error) throw error;
    deepStrictEqual(
      outcomes,
      [1, 2].map((id) => ({ id, result: `${ticket}/${id}` })),
    );
  },
  async stream(client, ticket, roll) {
    const wanted = 1 + roll(8);
    let got = 0;
    for await (const item of client.stream('count', [ticket, 6], { window: 2 })) {
      deepStrictEqual(item, `${ticket}/${got}`);
      if (++got === wanted) break;
    }
    deepStrictEqual(got, Math.min(wanted, 6));
  },
  async abort(client, ticket, roll) {
    const controller = new AbortController();
    setTimeout(() => controller.abort(`aborted ${ticket}`), roll(10));
    const ending = await client.call('linger', [ticket], { signal: controller.signal }).catch((error) => error);
    if (ending !== ticket && ending !== `aborted ${ticket}`) throw ending;
  },
  async timeOut(client, ticket, roll) {
    const ending = await client.call('linger', [ticket], { timeout: 1 + roll(10) }).catch((error) => error);
    if (ending !== ticket && ending?.code !== 'TIMEOUT' && ending?.ran !== false) throw ending;
  },
};

const MIX = Object.entries({ echo: 170, later: 14, refuse: 6, batch: 4, stream: 2, abort: 2, timeOut: 2 }).flatMap(
  ([sort, weight]) => new Array(weight).fill(sort),
);

/** Makes `calls` calls through a rig, and strikes it `strikes` times on the way. The counts go into `tally`. */
export async function drive(rig, { calls, strikes, roll }, tally) {
  const stretch = Math.max(1, Math.floor(calls / (strikes + 1)));
  const strikeAt = new Set(
    Array.from({ length: strikes }, (_, at) => Math.floor((at + 0.5) * stretch) + roll(stretch)),
  );
  let made = 0;
  async function caller(client) {
    while (made < calls && tally.faults.length === 0) {
      if (strikeAt.has(made++)) rig.strike(tally.strikes++ % 2);
      const ticket = `ticket ${tally.made++}`;
      const sort = MIX[roll(MIX.length)];
      try {
        await sorts[sort](client, ticket, roll);
        tally.right++;
      } catch (error) {
        if (error instanceof TransportError && CASUALTIES.includes(error.code)) tally.lost++;
        else tally.faults.push(new Error(`The ${sort} call with ${ticket} went wrong`, { cause: error }));
      }
    }
  }
  await Promise.all(Array.from({ length: CALLERS }, (_, at) => caller(rig.clients[at % rig.clients.length])));
}
