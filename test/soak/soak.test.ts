import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { lacksBroker } from '../support/broker.ts';

const transports = ['tcp', 'workers', 'http', ...((await lacksBroker()) ? [] : ['amqp'])];

it('settles every call with its own answer while connections are cut and workers killed', async () => {
  const program = fileURLToPath(new URL('./main.ts', import.meta.url));
  const flags = [
    '--calls=30000',
    '--strikes=4',
    '--restarts=2',
    '--seed=7',
    ...transports.map((name) => `--only=${name}`),
  ];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [
    '--expose-gc',
    '--import=tsx',
    program,
    ...flags,
  ]);
  expect(stderr).toBe('');
  for (const name of transports) expect(stdout).toMatch(new RegExp(`^${name}: \\d+ calls`, 'm'));
  expect(stdout).toContain('Passed with seed 7');
}, 240_000);
