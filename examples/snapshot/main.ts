// npx tsx examples/snapshot/main.ts [http|tcp|websocket|process|amqp] [MiB]
// Downloads a disk image from another process as a stream, and checks its hash.
import { fork } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type Client, connect } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { queueUrl } from '../broker.ts';
import { fail } from '../command-line.ts';
import { makeDiskImage } from './disk-image.ts';
import { progressBar } from './progress-bar.ts';
import type { SnapshotApi } from './service.ts';

const URLS = new Map([
  ['http', 'http://127.0.0.1:0'],
  ['tcp', 'tcp://127.0.0.1:0'],
  ['websocket', 'ws://127.0.0.1:0'],
  ['amqp', queueUrl(`snapshot-${randomUUID()}`)],
]);

const [transport = 'tcp', mebibytes = '256'] = process.argv.slice(2);
const size = Math.round(Number(mebibytes) * 2 ** 20);
if (!(Number.isSafeInteger(size) && size > 0)) fail(`The size must be a number of MiB above 0, but is "${mebibytes}"`);

async function startServer(image: string): Promise<Client<SnapshotApi>> {
  const env = { ...process.env, IMAGE: image };
  if (transport === 'process') return new ChildProcessClient(new URL('./service.ts', import.meta.url), { env });
  const url =
    URLS.get(transport) ?? fail(`Unknown transport "${transport}": use ${[...URLS.keys()].join(', ')} or process`);
  const child = fork(new URL('./server.ts', import.meta.url), [url], { env });
  child.once('exit', (code) => code && process.exit(code));
  const [listening] = await once(child, 'message');
  child.channel?.unref();
  child.unref();
  return connect(listening);
}

const client = await startServer(makeDiskImage(size));
const expected = await client.call('sha256', undefined, { timeout: 0 });
console.log(`Downloading ${mebibytes} MiB over ${transport}`);

const show = progressBar(size);
const hash = createHash('sha256');
const started = performance.now();
let received = 0;
for await (const chunk of client.stream('download')) {
  hash.update(chunk);
  received += chunk.length;
  show(received);
}
const seconds = (performance.now() - started) / 1000;

const serverPeak = await client.call('peakMemory');
const clientPeak = process.resourceUsage().maxRSS * 1024;
await client.close();

const actual = hash.digest('hex');
if (actual !== expected) fail(`The download is damaged: its SHA-256 is ${actual}, and should be ${expected}`);
const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
console.log(`SHA-256 matches: ${actual}`);
console.log(`${received} bytes in ${seconds.toFixed(1)} s: ${megabytes(received / seconds)}/s`);
console.log(`Peak RSS: client ${megabytes(clientPeak)}, server ${megabytes(serverPeak)}`);
