import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

/** Runs a TypeScript fixture until the test ends. `line()` is its next line, and `ended` its exit code and stderr. */
export function runFixture(name, args = [], { flags = [], env } = {}) {
  const child = spawn(process.execPath, [...flags, '--import', 'tsx', fixture(name), ...args], {
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    child,
    line: async () => (await lines.next()).value,
    ended: once(child, 'close').then(([code]) => ({ code, stderr })),
  };
}

/** The suite's service in a process of its own. */
export async function spawnServer(url, flags) {
  const { child, line, ended } = runFixture('service-server.ts', [url], { flags });
  const kill = () => {
    child.kill('SIGKILL');
    return ended;
  };
  return { url: await line(), kill };
}

/** A zombie counts as gone: in a container nothing may ever reap it. */
export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}
