import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { type FSWatcher, statSync, watch as watchFolder } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isModule } from '@trunkline/files';
import { globSync } from 'tinyglobby';
import { readConfig } from '../service/config.ts';
import { CONFIG_FILE, YAML_FILE } from '../service/file-names.ts';
import { handlerFolders } from '../service/handler-folders.ts';
import { stopRequested } from '../stop-requested.ts';

/** An editor saves a file in several steps. */
const SETTLE_TIME = 100;
/** A little over a server's own grace, for one that is stuck in a loop. */
const KILL_AFTER = 12_000;

/** Runs the same `serve` in a child, and replaces the child whenever a source file changes. */
export async function watch(target = CONFIG_FILE): Promise<void> {
  const [, main = '', ...args] = process.argv.filter((word) => word !== '--watch');
  const stopped = stopRequested().then(() => undefined);
  for (;;) {
    // A config that cannot be read is the child's to report.
    const config = YAML_FILE.test(target) ? await readConfig(target).catch(() => undefined) : undefined;
    const tables = [config?.served ?? []].flat().flatMap(({ routes }) => routes ?? []);
    const change = nextChange(['.', ...[target, ...tables].map(dirname), ...(config ? handlerFolders(config) : [])]);
    const child = fork(main, args);
    child.once('exit', (code) => code && process.stderr.write('Waiting for a change.\n'));
    const changed = await Promise.race([change, stopped]);
    if (changed) process.stderr.write(`Restarting: ${changed} changed.\n`);
    await stop(child);
    if (!changed) return;
    await delay(SETTLE_TIME);
  }
}

/** Watches folder by folder, since on Linux a recursive watch would take in all of node_modules. */
function nextChange(roots: readonly string[]): Promise<string> {
  const folders = roots.flatMap((cwd) => [
    resolve(cwd),
    ...globSync('**', { cwd, absolute: true, onlyDirectories: true, ignore: '**/node_modules' }).map((each) =>
      resolve(each),
    ),
  ]);
  return new Promise((changed) => {
    const watchers: FSWatcher[] = [...new Set(folders)].filter(isFolder).map((folder) =>
      watchFolder(folder, (_, name) => {
        if (!name || name.startsWith('.') || name === 'node_modules') return;
        const path = join(folder, name);
        if (!isModule(name) && !YAML_FILE.test(name) && !folders.includes(path) && !isFolder(path)) return;
        for (const watcher of watchers) watcher.close();
        changed(name);
      }),
    );
  });
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  // Not a signal: Ctrl-C has sent the child one already, and a second would cut its calls short.
  if (child.connected) child.disconnect();
  const timer = setTimeout(() => child.kill('SIGKILL'), KILL_AFTER);
  await once(child, 'exit');
  clearTimeout(timer);
}
