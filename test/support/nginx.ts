import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { scratch } from './cleanup.ts';
import { deadAddress } from './fake-servers.ts';
import { findProgram, missing } from './programs.ts';

// Debian puts it on root's PATH alone.
const program = findProgram('nginx') ?? ['/usr/sbin/nginx'].find((path) => existsSync(path));

/** For `describe.skipIf`. */
export const lacksNginx = () => missing(program, 'nginx is not installed: apt-get install nginx-light');

/**
 * Runs an nginx of its own on loopback until the test ends. `configure(address)` gives the inside of its `http` block,
 * which must `listen` on that `host:port`. Resolves with `address`, `url`, and `log()`, which is its error log so far.
 */
export async function startNginx(configure, triesLeft = 3) {
  const folder = scratch();
  const address = await deadAddress();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  // One process, so that it keeps this user's rights and leaves no worker behind.
  const main = 'daemon off; master_process off; pid nginx.pid; error_log stderr warn; events {}';
  const file = join(folder, 'nginx.conf');
  writeFileSync(file, `${main}\nhttp {\naccess_log off; ${temporary.join(' ')}\n${configure(address)}\n}\n`);
  const child = spawn(program, ['-p', folder, '-c', file], { stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  let log = '';
  child.stderr.on('data', (chunk) => {
    log += chunk;
  });
  // It writes its process id once it listens, and says so in no other way.
  const pidFile = join(folder, 'nginx.pid');
  while (child.exitCode === null && !(existsSync(pidFile) && readFileSync(pidFile, 'utf8'))) await sleep(10);
  if (child.exitCode === null) return { address, url: `http://${address}`, log: () => log };
  await ended;
  // nginx cannot listen on port 0, so another process may have taken the port that was found for it.
  if (log.includes('Address already in use') && triesLeft > 1) return startNginx(configure, triesLeft - 1);
  throw new Error(`nginx did not start: ${log}`);
}

/** The set-up that the docs give, in front of the server at `url`. `extra` goes into its `location` block. */
export function documentedNginx(url, extra = '') {
  const [, block] = /```nginx\n(.*?)```/s.exec(readFileSync(new URL('../../docs/proxies.md', import.meta.url), 'utf8'));
  return startNginx((address) =>
    block
      .replace('listen 80;', `listen ${address};`)
      .replace('127.0.0.1:8080', new URL(url).host)
      .replace('location / {', (start) => `${start}\n${extra}`),
  );
}
