import { createInterface } from 'node:readline';

const MARKER = '{"jsonrpc":"2.0","method":"delay","params":[20],"id":"marker"}';

/** Turns a two-way connection into `(text) => reply`. A slow call after each message shows when no reply is coming. */
export function rawExchange(send, replies) {
  const iterator = replies[Symbol.asyncIterator]();
  return async (text) => {
    send(text);
    send(MARKER);
    const got = [];
    for (let next = await iterator.next(); !next.done && !next.value.includes('"marker"'); next = await iterator.next())
      got.push(next.value);
    return got.length === 0 ? undefined : got.join('\n');
  };
}

export function rawLines(input, output) {
  return rawExchange(
    (text) => output.write(Buffer.concat([Buffer.from(text), Buffer.from('\n')])),
    createInterface({ input }),
  );
}
