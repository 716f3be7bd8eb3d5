import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

let bundled: Promise<{ stdout: string }> | undefined;

/** The doc page's script. Only a checkout runs this: the build replaces this file with its result. */
export async function pageScript(): Promise<string> {
  // Loaded into a server's own process, the bundler would listen for signals and cut a graceful close short.
  bundled ??= promisify(execFile)(process.execPath, ['--import', 'tsx', 'print-script.ts'], {
    cwd: new URL('.', import.meta.url),
  });
  return (await bundled).stdout;
}
