// Restarts each of two server processes in turn, under load and with a subscription open. It fails if any call fails,
// though the client has no `retry`, or if the subscription has a gap or a repeat.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { connect } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { deleteQueue, queueUrl } from '../support/broker.ts';

const CALLERS = 32;
const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

async function startServer(url) {
  const child = spawn(process.execPath, ['--import=tsx', fixture('load-server.ts'), url], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const [line] = await Promise.race([once(createInterface({ input: child.stdout }), 'line'), exited.then(() => [])]);
  if (!line) throw new Error(`The server for ${url} did not start`);
  return { url: url.startsWith('amqp') ? url : line, stop: () => child.stdin.end() && exited };
}

async function servers(scheme) {
  const queue = `trunkline-soak-${randomUUID()}`;
  const url = scheme === 'amqp' ? queueUrl(queue) : `${scheme}://127.0.0.1:0`;
  const running = await Promise.all([startServer(url), startServer(url)]);
  const client = connect([...new Set(running.map((server) => server.url))]);
  return {
    client,
    prefix: 'api.',
    async restart(at) {
      await running[at].stop();
      running[at] = await startServer(running[at].url);
    },
    async close() {
      await Promise.all([client.close(), ...running.map((server) => server.stop())]);
      if (scheme === 'amqp') await deleteQueue(queue);
    },
  };
}

/** A pool restarts its workers by itself. */
function workers() {
  const client = new ChildProcessClient(fixture('load-service.ts'), { workers: 2, recycle: { calls: 500 } });
  return { client, prefix: '', restart: () => once(client, 'disconnected'), close: () => client.close() };
}

/** Resolves with a line for the report, and what went wrong. */
export async function deploy(name, restarts) {
  const { client, prefix, restart, close } = await (name === 'workers' ? workers() : servers(name));
  const faults = [];
  const pids = new Set();
  const done = new AbortController();
  let calls = 0;
  let items = 0;
  async function call(pause) {
    while (!done.signal.aborted) {
      await client.call(`${prefix}pid`, [calls++ % 5]).then(
        (pid) => pids.add(pid),
        (error) => faults.push(error),
      );
      await sleep(pause);
    }
  }
  async function follow() {
    for await (const n of client.subscribe(`${prefix}numbers`, [2], { signal: done.signal }))
      if (n !== ++items) throw new Error(`The subscription gave ${n} for item ${items}`);
    throw new Error('The subscription ended');
  }
  const following = follow().catch((error) => error === done.signal.reason || faults.push(error));
  const traffic = Array.from({ length: CALLERS }, (_, at) => call(at % 8));
  for (let round = 0; round < restarts; round++) {
    await sleep(300);
    await restart(round % 2);
  }
  const before = items;
  for (let waited = 0; items === before && waited < 200; waited++) await sleep(100);
  if (items === before) faults.push('The subscription did not resume');
  done.abort();
  await Promise.all([following, ...traffic]);
  await close();
  return {
    line: `${name} deploys: ${calls} calls to ${pids.size} processes, ${faults.length} failed, ${items} items in order`,
    faults,
  };
}
