import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { scratch } from '../support/cleanup.ts';
import { checkout, outsideEnv } from '../support/installed.ts';

const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

/** Ways to run a `trunkline` command whose words start with `launcher`. */
export function commandOf([program, ...launcher], baseEnv = {}) {
  /** Starts it. `stdout` and `stderr` grow as it prints, and it is stopped when the test ends. */
  function start(args, { cwd, env } = {}) {
    const child = spawn(program, [...launcher, ...args], {
      cwd,
      env: { ...outsideEnv, TRUNKLINE_TOKEN: undefined, ...baseEnv, ...env },
    });
    const running = { child, stdout: '', stderr: '', exited: once(child, 'close').then(([code]) => code) };
    child.stdin.on('error', () => {});
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        running[name] += text;
      });
    }
    onTestFinished(async () => {
      child.kill();
      await running.exited;
    });
    return running;
  }

  /** Runs it to its end. */
  async function run(args, options = {}) {
    const running = start(args, options);
    running.child.stdin.end(options.input);
    return { code: await running.exited, stdout: running.stdout, stderr: running.stderr };
  }

  return { start, run };
}

/** The command as it is in the checkout. */
export const fromSource = [process.execPath, '--import', tsx, join(checkout, 'packages/cli/src/main.ts')];
export const sourceEnv = { TSX_TSCONFIG_PATH: join(checkout, 'tsconfig.json') };
export const { start, run } = commandOf(fromSource, sourceEnv);

/** The URLs that a running `serve` has announced, once there are `count` of them. */
export async function listening(running, count = 1) {
  const urls = () => Array.from(running.stderr.matchAll(/^Listening on (\S+)$/gm), ([, url]) => url);
  await expect
    .poll(() => (urls().length >= count ? 'listening' : running.stderr), { timeout: 60_000 })
    .toBe('listening');
  return urls();
}

/** Writes `{ path: content }` under a folder, and returns the folder. */
export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A scratch folder with these files, in which `trunkline` is the checkout's source. */
export function project(files = {}) {
  return write(scratch(), files);
}

export function linesOf(text) {
  return text.split('\n').flatMap((line) => (line === '' ? [] : [JSON.parse(line)]));
}
