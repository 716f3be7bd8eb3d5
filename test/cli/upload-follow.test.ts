import { createHash, randomBytes } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { router, serve, tracked } from 'trunkline';
import { describe, expect, test } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { lacks } from '../support/programs.ts';
import { commandOf, fromSource, project, run, sourceEnv, start } from './command.ts';

const bytes = randomBytes(1_000_000);
const digest = `"${createHash('sha1').update(bytes).digest('hex')}"\n`;

function api(ready) {
  return router({
    async store(_, { upload }) {
      const hash = createHash('sha1');
      for await (const chunk of upload) hash.update(chunk);
      await ready;
      return hash.digest('hex');
    },
    async *ticks(_, { cursor = '0', signal }) {
      for (const tick of [Number(cursor) + 1, Number(cursor) + 2]) yield tracked(tick, tick);
      await once(signal, 'abort');
    },
  });
}

describe('trunkline call', { timeout: 90_000 }, () => {
  test.for([
    ['http', 'disk.img'],
    ['tcp', '-'],
  ])('uploads over %s from %s', async ([scheme, file]) => {
    const { url } = closing(await serve(api(), `${scheme}://127.0.0.1:0`));
    const options = file === '-' ? { input: bytes } : { cwd: project({ [file]: bytes }) };
    expect(await run(['call', url, 'store', '--upload', file], options)).toEqual({
      code: 0,
      stdout: digest,
      stderr: '',
    });
  });

  test.for([
    [['--upload', 'gone'], 'Cannot read gone'],
    [['--upload', '.'], 'it is a folder'],
    [['-', '--upload', '-'], 'stdin cannot hold both'],
    [['--cursor', '1', '--notify'], 'cannot be used with'],
  ])('refuses %j', async ([flags, why]) => {
    const { url } = closing(await serve(api(), 'tcp://127.0.0.1:0'));
    expect(await run(['call', url, 'store', ...flags], { cwd: project() })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(why),
    });
  });

  test.skipIf(process.platform !== 'linux' || lacks('script', 'bsdutils'))(
    "shows an upload's progress on a terminal",
    async () => {
      const gate = new EventEmitter();
      const { url } = closing(await serve(api(once(gate, 'open')), 'tcp://127.0.0.1:0'));
      const line = `${fromSource.map((word) => `'${word}'`).join(' ')} call ${url} store --upload disk.img`;
      const cwd = project({ 'disk.img': bytes });
      const terminal = commandOf(['script', '-qec'], { ...sourceEnv, TERM: 'xterm' }).start([line, '/dev/null'], {
        cwd,
      });
      await expect.poll(() => terminal.stdout, { timeout: 60_000 }).toMatch(/█{24} 100% {2}1\.0 MB sent/);
      gate.emit('open');
      expect(await terminal.exited).toBe(0);
      expect(terminal.stdout).toMatch(/MB\/s\r\n"\w{40}"/);
    },
  );

  test('follows a subscription from a cursor across a restart, and says where it got to', async () => {
    const first = closing(await serve(api(), 'tcp://127.0.0.1:0'));
    const { url } = first;
    const running = start(['call', url, 'ticks', '--cursor', '10']);
    await expect.poll(() => running.stdout, { timeout: 60_000 }).toBe('11\n12\n');
    await first.close();
    closing(await serve(api(), url));
    await expect.poll(() => running.stdout).toBe('11\n12\n13\n14\n');
    running.child.kill('SIGINT');
    expect(await running.exited).toBe(0);
    expect(running.stderr).toMatch(/^Reconnecting: .+\nReconnected\.\nTo go on from here: --cursor "14"\n$/);
  });
});
