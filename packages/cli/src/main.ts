#!/usr/bin/env node
import { CommanderError } from 'commander';
import { exitCodeOf, report } from './failure.ts';
import { program } from './program.ts';
import { watchOutput } from './stdout.ts';

watchOutput();

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) report(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : exitCodeOf(error);
}

// A user's module may hold timers or connections open, so the process is ended once its output has left.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();
