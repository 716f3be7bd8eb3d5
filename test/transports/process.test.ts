import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ChildProcessClient } from 'trunkline/process';
import { onTestFinished } from 'vitest';
import { commonSuite } from '../suite/index.ts';
import { closing } from '../support/cleanup.ts';
import { rawLines } from '../support/raw-lines.ts';

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

commonSuite({
  name: 'process',
  twoWay: true,
  start: async (PRESET = 'plain') => ({
    connect: (settings) =>
      closing(new ChildProcessClient(fixture('service-worker.ts'), { env: { PRESET }, ...settings })),
    raw() {
      const child = spawn(process.execPath, ['--import', 'tsx', fixture('service-stdio.ts')], {
        env: { ...process.env, PRESET },
      });
      onTestFinished(() => void child.kill());
      return rawLines(child.stdout, child.stdin);
    },
  }),
});
