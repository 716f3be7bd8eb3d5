import { ExitCode, report } from './failure.ts';

let outlived: AbortController | undefined;

/** Ends the command when stdout fails. A reader that has seen enough, such as `head`, is no failure. */
export function watchOutput(): void {
  // There is nowhere left to report this, and it is no reason to drop calls.
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    const why = error.code === 'EPIPE' ? 'stdout was closed' : `Cannot write to stdout: ${error.message}`;
    if (outlived) return outlived.abort(why);
    if (error.code === 'EPIPE') process.exit();
    report(why);
    process.exit(ExitCode.Usage);
  });
}

/** For a command that has calls to see through: it goes on when stdout fails, and this signal aborts with the reason. */
export function outliveStdout(): AbortSignal {
  outlived ??= new AbortController();
  return outlived.signal;
}
