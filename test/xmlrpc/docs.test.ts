import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { scratch } from '../support/cleanup.ts';

async function run(file) {
  const env = { ...process.env, FORCE_COLOR: '0' };
  return (await promisify(execFile)(process.execPath, ['--import', 'tsx', file], { env })).stdout;
}

test('the example answers in both protocols', async () => {
  const output = await run('examples/xmlrpc/main.ts');
  expect(output).toContain("JSON-RPC: { title: 'Hello', published: '2024-05-01T09:30:00.000Z' }");
  expect(output).toContain("XML-RPC: { title: 'Hello', published: 2024-05-01T09:30:00.000Z }");
  expect(output).toContain('Multicall: 5\nMulticall: There is no post 7\n');
}, 90_000);

test('the protocol in docs/protocols.md prints what the page says', async () => {
  const [, code, output] = readFileSync('docs/protocols.md', 'utf8').match(/```ts\n(.*?)```.*?```text\n(.*?)```/s);
  const file = join(scratch(), 'protocol.mts');
  writeFileSync(file, code);
  expect(await run(file)).toBe(output);
}, 90_000);
