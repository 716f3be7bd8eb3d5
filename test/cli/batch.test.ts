import { EventEmitter, once } from 'node:events';
import { RpcError, router, serve } from 'trunkline';
import { describe, expect, test } from 'vitest';
import { closing, scratch } from '../support/cleanup.ts';
import { lacks } from '../support/programs.ts';
import { commandOf, fromSource, linesOf, run, sourceEnv, start, write } from './command.ts';

const ndjson = (...calls) => calls.map((call) => `${JSON.stringify(call)}\n`).join('');
const echo = (value) => ({ method: 'echo', params: [value] });

async function urlOf(methods = {}) {
  return closing(await serve(router({ echo: ([value]) => value, ...methods }), 'tcp://127.0.0.1:0')).url;
}

describe('trunkline batch', { timeout: 90_000 }, () => {
  test('runs as many calls at once as it is told, and prints them in order though they end out of order', async () => {
    const waiting = [];
    let most = 0;
    const url = await urlOf({
      hold: ([value]) =>
        new Promise((resolve) => {
          most = Math.max(
            most,
            waiting.push(() => resolve(value)),
          );
          if (waiting.length === 3)
            setImmediate(() =>
              waiting
                .splice(0)
                .reverse()
                .map((release) => release()),
            );
        }),
    });
    const values = [...'abcdef'];
    const input = JSON.stringify(values.map((value) => ({ method: 'hold', params: [value] })));
    const { code, stdout, stderr } = await run(['batch', url, '-', '--concurrency', '3'], { input });
    expect(linesOf(stdout)).toEqual(values.map((result, index) => ({ id: index + 1, result })));
    expect({ code, stderr, most }).toEqual({ code: 0, stderr: '', most: 3 });
  });

  test.for([
    ['NDJSON', ndjson(echo(1))],
    ['an array', `[${JSON.stringify(echo(1))},`],
  ])('answers the start of %s before the rest has arrived', async ([, opening]) => {
    const running = start(['batch', await urlOf(), '-', '-c', '8']);
    running.child.stdin.write(opening);
    await expect.poll(() => running.stdout, { timeout: 25_000 }).toBe('{"id":1,"result":1}\n');
  });

  test('reports a bad line with its number, runs the others and exits with 2', async () => {
    const cwd = write(scratch(), {
      'calls.ndjson': `${ndjson(echo(1))}\n{oops\n${ndjson({ ...echo(2), id: 'mine' })}`,
    });
    const { code, stdout, stderr } = await run(['batch', await urlOf(), 'calls.ndjson'], { cwd });
    expect(linesOf(stdout)).toMatchObject([
      { id: 1, result: 1 },
      { id: 2, error: { code: 'BAD_INPUT', line: 3 } },
      { id: 'mine', result: 2 },
    ]);
    expect({ code, stderr }).toEqual({
      code: 2,
      stderr: expect.stringMatching(/^error: calls.ndjson:3: not valid JSON.*\n$/),
    });
  });

  test('exits with 1 after an RPC error, and with 3 after a call that got no reply', async () => {
    const url = await urlOf({
      refuse: () => Promise.reject(new RpcError(7, 'No')),
      never: () => new Promise(() => {}),
    });
    expect(await run(['batch', url, '-'], { input: ndjson({ method: 'refuse' }, echo(1)) })).toMatchObject({
      code: 1,
      stdout: ndjson({ id: 1, error: { code: 7, message: 'No' } }, { id: 2, result: 1 }),
    });
    const late = await run(['batch', url, '-', '--timeout', '2000'], { input: ndjson({ method: 'never' }) });
    expect([late.code, ...linesOf(late.stdout)]).toMatchObject([3, { error: { code: 'TIMEOUT', sent: true } }]);
  });

  test('when stdout closes it sees the running calls through, and says where it stopped', async () => {
    const ran = [];
    const running = start(['batch', await urlOf({ write: ([n]) => ran.push(n) }), '-', '-c', '4']);
    running.child.stdout.destroy();
    running.child.stdin.end(ndjson(...Array.from({ length: 500 }, (_, n) => ({ method: 'write', params: [n + 1] }))));
    expect(await running.exited).toBe(2);
    expect(ran).toEqual(ran.map((_, at) => at + 1));
    const next = ran.length + 1;
    expect(running.stderr).toContain(
      `stdout was closed, so the batch stopped. Call ${next}, at stdin:${next}, and all`,
    );
  });

  test('says so when only outcomes were lost, and runs on when stderr closes', async () => {
    const url = await urlOf();
    const unread = start(['batch', url, '-']);
    unread.child.stdout.destroy();
    unread.child.stdin.end(ndjson(echo(1)));
    expect([await unread.exited, unread.stderr]).toEqual([2, expect.stringContaining('No call was left out')]);
    const mute = start(['batch', url, '-']);
    mute.child.stderr.destroy();
    mute.child.stdin.end(`oops\n${ndjson(echo(1))}`.repeat(50));
    expect([await mute.exited, linesOf(mute.stdout).length]).toEqual([2, 100]);
  });

  test('says once that the server is down, and names a file that is missing', async () => {
    const server = await serve(router({}), 'http://127.0.0.1:0');
    await server.close();
    const down = await run(['batch', server.url, '-'], { input: ndjson(echo(1), echo(2)) });
    expect(down).toEqual({ code: 3, stdout: '', stderr: expect.stringMatching(/^error: Cannot reach .*\n$/) });
    const missing = await run(['batch', server.url, 'nothing.json'], { cwd: scratch() });
    expect(missing).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Cannot read nothing.json: no such file'),
    });
  });

  test.skipIf(process.platform !== 'linux' || lacks('script', 'bsdutils'))(
    'shows a progress bar on a terminal',
    async () => {
      const gate = new EventEmitter();
      const opened = once(gate, 'open');
      const url = await urlOf({ hold: () => opened });
      const cwd = write(scratch(), { calls: ndjson(echo(1), { method: 'hold', params: [2] }) });
      const line = `${fromSource.map((word) => `'${word}'`).join(' ')} batch ${url} calls > outcomes`;
      const terminal = commandOf(['script', '-qec'], { ...sourceEnv, TERM: 'xterm' }).start([line, '/dev/null'], {
        cwd,
      });
      await expect.poll(() => terminal.stdout, { timeout: 25_000 }).toMatch(/█{12}░{12} 50% {2}1 done, 0 failed/);
      gate.emit('open');
      expect(await terminal.exited).toBe(0);
      expect(terminal.stdout).toContain('2 done, 0 failed');
    },
  );
});
