import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('the example logs each message through pino, without the password', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', 'examples/pino/main.ts']);
  expect(stdout.trim().split('\n').map(JSON.parse)).toMatchObject([
    { level: 30, msg: 'REQUEST add', time: expect.any(Number) },
    { level: 30, msg: 'RESPONSE add', status: 200, duration: expect.any(Number) },
    { level: 30, msg: 'REQUEST logIn' },
    { level: 40, msg: 'RESPONSE logIn', error: { code: 403 } },
  ]);
  expect(stdout).not.toContain('open sesame');
}, 90_000);
