import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { CONTESTS, lead } from '../bench/src/contests.ts';
import { extras } from '../bench/src/extras/index.ts';
import { CHUNK_BYTES, checkFile, fileOf } from '../bench/src/file.ts';
import { load } from '../bench/src/load.ts';
import { overload } from '../bench/src/offer.ts';
import { workloads } from '../bench/src/workloads.ts';

describe('the benchmark', () => {
  it("stops at a result that is another call's", async () => {
    const run = load(async () => 7, workloads.small());
    await expect(run(1)).rejects.toThrow('Call 1 of "add" got a wrong result: 7');
  });

  it('takes no string for a Date', () => {
    const { params, isRight } = workloads.dates();
    const [page] = params(3);
    const asJson = JSON.parse(JSON.stringify(page));
    expect(isRight(structuredClone(page), 3)).toBe(true);
    expect(isRight(asJson, 3)).toBe(false);
    expect(workloads['dates-as-text']().isRight(asJson, 3)).toBe(true);
  });

  it('checks a file in whatever pieces it arrives', async () => {
    const chunks = [];
    for await (const chunk of fileOf(2)) chunks.push(chunk);
    const whole = Buffer.concat(chunks);
    async function* pieces(bytes) {
      yield* [bytes.subarray(0, 1000), bytes.subarray(1000)];
    }
    await checkFile(pieces(whole), 2);
    await expect(checkFile(pieces(whole.subarray(0, -1)), 2)).rejects.toThrow('131071 bytes of 131072');
    await expect(checkFile(pieces(whole.fill(9, CHUNK_BYTES + 5, CHUNK_BYTES + 6)), 2)).rejects.toThrow('damaged');
  });

  it('counts no answer that comes after the offer as goodput', async () => {
    let made = 0;
    const call = (_, [a, b]) => (++made > 10 ? Promise.resolve(a + b) : sleep(60, a + b));
    const { goodput } = await overload(call, workloads.small(), 200, 50);
    expect(made).toBeGreaterThanOrEqual(10);
    expect(goodput).toBe(0);
  });

  it('sets batching against batching, and plain calls against plain calls', () => {
    const all = [
      { role: 'trunkline', rate: 30 },
      { role: 'trunkline', rate: 200, variant: { batched: true } },
      { role: 'peer', rate: 10 },
      { role: 'peer', rate: 50, variant: { batched: true } },
      { role: 'floor', rate: 900 },
    ];
    expect([lead(all[0], all), lead(all[1], all)]).toEqual([3, 4]);
  });

  it('has a place in the page for every part', () => {
    const marks = readFileSync('docs/performance.md', 'utf8').match(/(?<=<!-- bench:)\w+/g);
    const parts = ['summary', 'machine', ...CONTESTS.map(({ transport }) => transport), ...Object.keys(extras)];
    expect(marks.toSorted()).toEqual(parts.toSorted());
  });

  it('races the built package against a peer and the bare loop', async () => {
    const flags = '-t tcp,process -w serial -s trunkline,birpc,floor -r 1 -d 10'.split(' ');
    const cwd = fileURLToPath(new URL('../bench', import.meta.url));
    const { stdout } = await promisify(execFile)('npm', ['run', '-s', 'start', '--', ...flags], { cwd });
    expect(stdout.match(/\| (Trunkline|birpc|Bare loop) +\| +[\d,.]+ \|/g)).toHaveLength(6);
    expect(stdout.match(/^(met|MISSED) .*aim 0\.95×/gm)).toHaveLength(2);
  }, 120_000);
});
