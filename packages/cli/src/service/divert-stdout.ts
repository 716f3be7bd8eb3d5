/** Runs `work` with stdout sent to stderr, so that what a user's module prints stays out of results and replies. */
export async function divertStdout<Result>(work: () => Promise<Result>): Promise<Result> {
  const { stdout, stderr } = process;
  const { write } = stdout;
  stdout.write = stderr.write.bind(stderr);
  try {
    return await work();
  } finally {
    stdout.write = write;
  }
}
