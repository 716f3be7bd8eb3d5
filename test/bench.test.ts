import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { load } from '../bench/src/load.ts';
import { workloads } from '../bench/src/workloads.ts';

describe('the benchmark', () => {
  it("stops at a result that is another call's", async () => {
    const run = load(async () => 7, workloads.small());
    await expect(run(1)).rejects.toThrow('Call 1 of "add" got a wrong result: 7');
  });

  it('races the built package against a peer and the bare loop', async () => {
    const flags = '-t tcp,process -w serial -s trunkline,birpc,floor -r 1 -d 10'.split(' ');
    const cwd = fileURLToPath(new URL('../bench', import.meta.url));
    const { stdout } = await promisify(execFile)('npm', ['run', '-s', 'start', '--', ...flags], { cwd });
    expect(stdout.match(/\| (Trunkline|birpc|Bare loop) +\| +[\d,.]+ \|/g)).toHaveLength(6);
    expect(stdout.match(/0\.95×: (met|\*\*missed\*\*)/g)).toHaveLength(2);
  }, 120_000);
});
