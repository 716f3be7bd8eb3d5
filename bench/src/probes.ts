// The measurements that are not calls a second. They run in a client's process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import { ErrorCode, RpcError } from 'trunkline';
import { CHUNK_BYTES, checkFile, fileOf } from './file.ts';
import { isSameRow, rowsOf } from './rows.ts';
import type { Setup } from './stack.ts';
import { clientFor } from './stacks/trunkline.ts';
import { median } from './statistics.ts';

interface Transfer {
  bytesPerSecond: number;
  clientPeak: number;
  serverPeak: number;
}

/** In bytes. */
interface Growth {
  resident: number;
  heap: number;
}

const SUBSCRIPTIONS_A_CLIENT = 100;

function growthForEach(count: number, before: Growth, after: Growth): Growth {
  return { resident: (after.resident - before.resident) / count, heap: (after.heap - before.heap) / count };
}

export async function transfer(
  address: string,
  setup: Setup,
  direction: 'download' | 'upload',
  bytes: number,
): Promise<Transfer> {
  await using client = await clientFor(address, setup);
  await client.connect();
  const chunks = Math.ceil(bytes / CHUNK_BYTES);
  const started = performance.now();
  if (direction === 'upload') await client.call('upload', [chunks], { upload: fileOf(chunks) });
  else await checkFile(client.stream('download', [chunks]), chunks);
  return {
    bytesPerSecond: (chunks * CHUNK_BYTES * 1000) / (performance.now() - started),
    clientPeak: process.resourceUsage().maxRSS * 1024,
    serverPeak: (await client.call('memory')).peak,
  };
}

/** The server's growth, in bytes, for each connection that has made one call and then stays silent. */
export async function idle(address: string, setup: Setup, count: number): Promise<Growth> {
  await using client = await clientFor(address, setup);
  const { hostname, port } = new URL(address);
  const before = await client.call('memory');
  const sockets: Socket[] = [];
  while (sockets.length < count) {
    const socket = connect(Number(port), hostname);
    sockets.push(socket);
    socket.write('{"jsonrpc":"2.0","method":"add","params":[2,3],"id":1}\n');
    const [reply] = await once(socket, 'data');
    if (JSON.parse(reply).result !== 5) throw new Error(`Connection ${sockets.length} got ${reply}`);
  }
  const after = await client.call('memory');
  for (const socket of sockets) socket.resetAndDestroy();
  return growthForEach(count, before, after);
}

/** Opens subscriptions that last as long as this process, and gives the server's growth for each. */
export async function subscribe(address: string, setup: Setup, count: number): Promise<Growth> {
  await using observer = await clientFor(address, setup);
  const before = await observer.call('memory');
  for (let opened = 0; opened < count; opened += SUBSCRIPTIONS_A_CLIENT) {
    const client = await clientFor(address, setup);
    const open = async (): Promise<void> => {
      const subscription = client.subscribe('watch');
      await subscription.next();
      // Left unhandled, so that it ends this process.
      subscription.next().then(() => Promise.reject(new Error('A subscription ended, or was started again')));
    };
    await Promise.all(Array.from({ length: Math.min(SUBSCRIPTIONS_A_CLIENT, count - opened) }, open));
  }
  return growthForEach(count, before, await observer.call('memory'));
}

/** The server's peak memory while `count` clients each send 3 MiB of rows, `callsEach` times in turn. */
export async function crowd(
  address: string,
  setup: Setup,
  count: number,
  callsEach: number,
): Promise<{ peak: number; refused: number }> {
  const rows = rowsOf(3 * 2 ** 20);
  let refused = 0;
  const send = async (): Promise<void> => {
    await using client = await clientFor(address, setup);
    for (let serial = 0; serial < callsEach; serial++) {
      try {
        const stored = await client.call('store', [{ serial, rows }], { timeout: 120_000 });
        if (stored !== rows.length) throw new Error(`The server stored ${stored} rows of ${rows.length}`);
      } catch (error) {
        if (!(error instanceof RpcError && error.code === ErrorCode.Busy)) throw error;
        refused++;
      }
    }
  };
  await Promise.all(Array.from({ length: count }, send));
  await using observer = await clientFor(address, setup);
  return { peak: (await observer.call('memory')).peak, refused };
}

/** Milliseconds to a bare Node process's first output, and then to a new worker's first reply. */
export async function startup(setup: Setup): Promise<{ bare: number; worker: number }> {
  let started = performance.now();
  const child = spawn(process.execPath, [fileURLToPath(new URL('../bare.cjs', import.meta.url))]);
  const exited = once(child, 'exit');
  await once(child.stdout, 'data');
  const bare = performance.now() - started;
  await exited;
  started = performance.now();
  await using client = await clientFor('', setup);
  if ((await client.call('add', [2, 3])) !== 5) throw new Error('The worker gave a wrong sum');
  return { bare, worker: performance.now() - started };
}

/** The time that one echo of `bytes` takes, and how far the first one lifts the server's peak memory. */
export async function echo(address: string, setup: Setup, bytes: number): Promise<{ time: number; growth: number }> {
  await using client = await clientFor(address, setup);
  // First, since a worker's peak starts from its parent's size.
  await client.connect();
  const rows = rowsOf(bytes);
  const peak = async (): Promise<number> => (await client.call('memory')).peak;
  const timed = async (): Promise<number> => {
    const started = performance.now();
    const result = await client.call('echo', [{ serial: 0, rows }]);
    const time = performance.now() - started;
    if (!rows.every((row, at) => isSameRow(result.rows[at], row))) throw new Error('The echo is damaged');
    return time;
  };
  const before = await peak();
  const times = [await timed()];
  const growth = (await peak()) - before;
  while (times.length < 5) times.push(await timed());
  return { time: median(times), growth };
}
