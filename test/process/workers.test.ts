import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { ChildProcessClient } from 'trunkline/process';
import { describe, expect, it } from 'vitest';
import { closing, scratch } from '../support/cleanup.ts';
import { fixture, isAlive, runFixture } from '../support/processes.ts';
import { lacks } from '../support/programs.ts';

const pool = (options, target = fixture('unruly-worker.js')) =>
  closing(new ChildProcessClient(target, { output: false, ...options }));
const times = (count, make) => Promise.all(Array.from({ length: count }, make));

function moduleWith(source, name = 'worker.mjs') {
  const path = join(scratch(), name);
  writeFileSync(path, source);
  return path;
}

describe('a pool', () => {
  it('shares a burst between its workers, and prefers the least busy', async () => {
    const client = pool({ workers: 2 });
    await client.connect();
    const pids = await times(10, () => client.call('slowPid', [50]));
    expect(pids.filter((pid) => pid === pids[0])).toHaveLength(5);
    const busy = client.call('slowPid', [1500]);
    const idle = [await client.call('pid'), await client.call('pid'), await client.call('pid')];
    expect(idle).not.toContain(await busy);
  });

  it("tells a worker each call's deadline, whether it is the client's, the call's own or none", async () => {
    const module = moduleWith(
      'export default { evaluate: (_, __, { deadline }) => deadline && deadline - Date.now() };',
    );
    const client = pool({ workers: 1, timeout: 20_000 }, module);
    await client.connect();
    const secondsLeft = async (options) => Math.round((await client.call('left', [], options)) / 10_000) * 10;
    expect(await secondsLeft({})).toBe(20);
    expect(await secondsLeft({ timeout: 60_000 })).toBe(60);
    expect(await client.call('left', [], { timeout: 0 })).toBe(null);
  });

  it('fails only the running call of a worker that exits, replaces it, and finishes the queue', async () => {
    const client = pool({ workers: 2, concurrency: 1 });
    await client.connect();
    const [other, doomed, ...queued] = [
      client.call('slowPid', [300]),
      client.call('exit', [3]),
      ...[1, 2, 3].map(() => client.call('pid')),
    ];
    await expect(doomed).rejects.toMatchObject({
      code: 'CONNECTION_LOST',
      message: expect.stringMatching(/exited with code 3.*last words/s),
      cause: { exitCode: 3, stderr: 'last words' },
    });
    expect(await Promise.all([other, ...queued])).toHaveLength(4);
    await expect.poll(async () => new Set(await times(2, () => client.call('slowPid', [20]))).size).toBe(2);
  });

  it('names the signal that killed a worker, and replaces it unasked', async () => {
    const client = pool();
    const pid = await client.call('pid');
    const calls = times(3, () => client.call('slowPid', [20_000]).catch((error) => error));
    await client.call('pid');
    const replaced = once(client, 'connected');
    process.kill(pid, 'SIGKILL');
    expect(await calls).toMatchObject(
      Array(3).fill({ code: 'CONNECTION_LOST', sent: true, cause: { signal: 'SIGKILL' } }),
    );
    await replaced;
    expect(await client.call('pid')).not.toBe(pid);
  });

  it('replaces a worker that is stuck past a time-out, and sends it nothing more', async () => {
    const client = pool();
    const pid = await client.call('pid');
    await expect(client.call('spin', [], { timeout: 100 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    expect(await client.call('pid')).not.toBe(pid);
    await expect.poll(() => isAlive(pid)).toBe(false);
  });

  it('replaces a worker that is still stuck when the time-out of an aborted call comes', async () => {
    const client = pool();
    const pid = await client.call('pid');
    const replaced = once(client, 'connected');
    await expect(client.call('spin', [], { timeout: 1000, signal: AbortSignal.timeout(50) })).rejects.toThrow(
      'aborted',
    );
    await replaced;
    expect(await client.call('pid')).not.toBe(pid);
  });

  it('lets a worker finish an aborted call within its time-out', async () => {
    const client = pool();
    const pid = await client.call('pid');
    await expect(client.call('compute', [3000], { signal: AbortSignal.timeout(50) })).rejects.toThrow('aborted');
    expect(await client.call('pid')).toBe(pid);
  });

  it('keeps a worker that is merely waiting past a time-out', async () => {
    const client = pool();
    const pid = await client.call('pid');
    await expect(client.call('slowPid', [20_000], { timeout: 100 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    expect(await client.call('slowPid', [1800])).toBe(pid);
  });

  it('has no worker left after close, even a stuck one', async () => {
    const output = new PassThrough();
    const client = pool({ workers: 2, output });
    await client.connect();
    const pids = await times(2, () => client.call('slowPid', [20]));
    const stuck = client.call('spin').catch(({ code }) => code);
    await once(output, 'data');
    await client.close();
    expect([await stuck, ...pids.map(isAlive)]).toEqual(['CLOSED', false, false]);
  });

  it('leaves no orphan when its parent is killed, and does not pass on --inspect', async () => {
    const { child, line } = runFixture('pool-parent.ts', [], {
      flags: ['--inspect=0'],
      env: { NODE_OPTIONS: '--inspect=127.0.0.1:0 --no-warnings' },
    });
    let report = await line();
    while (!report.startsWith('[')) report = await line();
    const [first, second, { flags }] = JSON.parse(report);
    expect(flags).toContain('--no-warnings');
    expect(flags).not.toContain('inspect');
    expect(await line()).toMatch(/^spinning/);
    child.kill('SIGKILL');
    await expect.poll(() => [first, second].filter(isAlive)).toEqual([]);
  });

  it("adds env to the parent's", async () => {
    expect(await pool({ env: { ADDED: 'yes' } }).call('settings')).toMatchObject({
      ADDED: 'yes',
      PATH: process.env.PATH,
    });
  });
});

describe('a worker that cannot start', () => {
  it.each([
    ['throws on load', () => moduleWith('throw new RangeError("no database")'), /no database/],
    ['has no evaluator', () => moduleWith('export default { add() {} }'), /must have an Evaluator/],
    [
      'exits on load',
      () => moduleWith('console.error("bad config"); process.exit(7)'),
      /exited with code 7.*bad config/s,
    ],
    ['is missing', () => join(scratch(), 'absent.js'), /Cannot find module.*absent\.js/],
    ['has no executable', () => ({ command: 'trunkline-no-such-program' }), /ENOENT.*installed/],
  ])('rejects with the cause if it %s', async (_, target, message) => {
    const errors = await times(
      2,
      (
        (client) => () =>
          client.call('pid').catch((error) => error)
      )(pool({ workers: 2 }, target())),
    );
    for (const error of errors)
      expect(error).toMatchObject({
        code: 'UNREACHABLE',
        sent: false,
        message: expect.stringMatching(message),
        cause: expect.any(Error),
      });
  });

  it("keeps a command's arguments out of the error", async () => {
    const client = pool({}, { command: 'trunkline-no-such-program', args: ['--token', 'hunter2'] });
    expect(inspect(await client.call('pid').catch((error) => error), { depth: 9 })).not.toContain('hunter2');
  });

  it('is started less and less often', async () => {
    const starts = join(scratch(), 'starts');
    const client = pool({}, { command: 'sh', args: ['-c', 'echo >> "$0"; exit 1', starts] });
    const loop = async () => {
      while ((await client.call('pid').catch(({ code }) => code)) !== 'CLOSED');
    };
    await Promise.all([loop(), sleep(1500).then(() => client.close())]);
    expect(readFileSync(starts).length).toBeLessThanOrEqual(8);
  });
});

describe('what a worker prints', () => {
  it("cannot forge a module's reply by any route, and is passed on", async () => {
    let printed = '';
    const output = new PassThrough().on('data', (chunk) => {
      printed += chunk;
    });
    expect(await pool({ output }).call('print', [null])).toBe('real');
    await expect.poll(() => printed.match(/forged/g)).toHaveLength(4);
  });

  it("cannot corrupt a StdioServer's reply, and neither can its log", async () => {
    const client = pool({}, { command: process.execPath, args: ['--import', 'tsx', fixture('unruly-stdio.ts')] });
    for (const text of ['plain', '{"half":', '{"id":3}', '[1]'])
      expect(await client.call('print', [text])).toBe('real');
  });

  it("goes to a StdioServer's stderr with its log, and it exits when its input ends", async () => {
    const { child, line, ended } = runFixture('unruly-stdio.ts');
    child.stdin.end('{"jsonrpc":"2.0","method":"slowPid","params":[100],"id":1}');
    expect([JSON.parse(await line()).result, await line()]).toEqual([child.pid, undefined]);
    expect(await ended).toEqual({ code: 0, stderr: expect.stringMatching(/REQUEST process.*\n.*RESPONSE process/) });
  });

  it('never blocks it, even if nobody reads the output', async () => {
    const output = new PassThrough();
    expect(await pool({ output }).call('shout', [50])).toBe('done');
    expect(output.writableLength).toBeLessThan(5 << 20);
  });
});

describe.skipIf(lacks('python3'))('a Python worker', () => {
  const python = () => pool({}, { command: 'python3', args: [fixture('worker.py')] });

  it('answers calls and batches, whatever else it prints', async () => {
    const client = python();
    expect(await client.call('add', [2, 3])).toBe(5);
    expect(await client.batch([['add', [1, 1]], ['absent']])).toMatchObject([
      { result: 2 },
      { error: { code: -32601 } },
    ]);
  });

  it.runIf(process.platform === 'linux')(
    'is kept while it sleeps past a time-out, and replaced when it spins',
    async () => {
      const client = python();
      const pid = await client.call('sleep', [0]);
      await expect(client.call('sleep', [2], { timeout: 100 })).rejects.toMatchObject({ code: 'TIMEOUT' });
      expect(await client.call('sleep', [0])).toBe(pid);
      await expect(client.call('spin', [], { timeout: 100 })).rejects.toMatchObject({ code: 'TIMEOUT' });
      expect(await client.call('sleep', [0])).not.toBe(pid);
    },
  );
});
