import { type ChildProcess, spawn } from 'node:child_process';

// Waits on a pipe from this process. A line means that the worker has exited. End of input means that this process has
// died, and the worker then gets a second to leave by itself.
const SCRIPT = `trap '' INT TERM HUP; read -r _ && exit
for _ in 1 2 3 4 5 6 7 8 9 10; do kill -0 "$1" || exit; sleep 0.1; done; kill -KILL "$1"`;

/**
 * Makes sure that `worker` does not outlive this process, even if this one is killed and the worker is too busy to
 * see its input end. Windows does that by itself.
 */
export function reapWithParent(worker: ChildProcess): void {
  if (process.platform === 'win32' || worker.pid === undefined) return;
  const reaper = spawn('/bin/sh', ['-c', SCRIPT, 'trunkline-reaper', `${worker.pid}`], {
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // An image with no shell does without: there the worker still leaves when its input ends.
  reaper.on('error', () => {}).unref();
  reaper.stdin?.on('error', () => {});
  worker.once('exit', () => reaper.stdin?.end('\n', () => reaper.stdin.destroy()));
}
