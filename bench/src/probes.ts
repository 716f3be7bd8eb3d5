// The measurements that are not calls a second. They run in a client's process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import { CHUNK_BYTES, chunkAt } from './service.ts';
import type { Setup } from './stack.ts';
import { clientFor } from './stacks/trunkline.ts';
import { median } from './statistics.ts';

export interface Download {
  bytesPerSecond: number;
  clientPeak: number;
  serverPeak: number;
}

export async function download(address: string, setup: Setup, bytes: number): Promise<Download> {
  await using client = await clientFor(address, setup);
  await client.connect();
  const chunks = Math.ceil(bytes / CHUNK_BYTES);
  const started = performance.now();
  let index = 0;
  for await (const chunk of client.stream('download', [chunks])) {
    if (chunk.length !== CHUNK_BYTES || !chunkAt(index).equals(chunk)) throw new Error(`Chunk ${index} is damaged`);
    index++;
  }
  if (index !== chunks) throw new Error(`The stream had ${index} chunks of ${chunks}`);
  return {
    bytesPerSecond: (chunks * CHUNK_BYTES * 1000) / (performance.now() - started),
    clientPeak: process.resourceUsage().maxRSS * 1024,
    serverPeak: (await client.call('memory')).peak,
  };
}

/** The server's growth, in bytes, for each connection that has made one call and then stays silent. */
export async function idle(address: string, setup: Setup, count: number): Promise<{ resident: number; heap: number }> {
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
  return { resident: (after.resident - before.resident) / count, heap: (after.heap - before.heap) / count };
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
  const text = 'x'.repeat(bytes);
  const peak = async (): Promise<number> => (await client.call('memory')).peak;
  const timed = async (): Promise<number> => {
    const started = performance.now();
    const result = await client.call('echo', [{ serial: 0, text }]);
    const time = performance.now() - started;
    if (result.text !== text) throw new Error('The echo is damaged');
    return time;
  };
  const before = await peak();
  const times = [await timed()];
  const growth = (await peak()) - before;
  while (times.length < 7) times.push(await timed());
  return { time: median(times), growth };
}
