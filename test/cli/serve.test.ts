import { connect, router, serve } from 'trunkline';
import { describe, expect, test } from 'vitest';
import { closing } from '../support/cleanup.ts';
import { listening, project, run, start, write } from './command.ts';

const TCP = ['--listen', 'tcp://127.0.0.1:0'];

const SERVICE = `
import { method, router } from 'trunkline';
console.log('loading');
setInterval(() => {}, 1000);
export const serverOptions = {
  health: true,
  middleware: [(call, next) => {
    call.context.attributes.runs = (call.context.attributes.runs ?? 0) + 1;
    return next(call);
  }],
};
export default router({
  add: ([a, b]: [number, number]) => (console.log('adding'), a + b),
  runs: (_, { attributes }) => attributes.runs,
  login: method({ sensitive: true }, () => 'hunter2'),
  async *slow() {
    yield 'started';
    await new Promise((resolve) => setTimeout(resolve, 500));
    yield 'finished';
  },
});`;

describe('trunkline serve', { timeout: 90_000 }, () => {
  test.for([[[]], [['--workers', '2']]])(
    'with %j it serves several URLs, logs, and drains on SIGTERM',
    async ([flags]) => {
      const args = ['serve', 'service.mts', '--listen', 'http://127.0.0.1:0', ...TCP, '--log', ...flags];
      const running = start(args, { cwd: project({ 'service.mts': SERVICE }) });
      const [http, tcp] = await listening(running, 2);
      const client = closing(connect(tcp));
      expect(await closing(connect(http)).call('add', [2, 3])).toBe(5);
      expect(await client.call('runs')).toBe(1);
      expect(await client.call('login')).toBe('hunter2');
      expect((await fetch(`${http}/doc`)).headers.get('content-type')).toContain('text/html');
      expect((await fetch(`${http}/health`)).status).toBe(200);

      const items = [];
      for await (const item of client.stream('slow')) if (items.push(item) === 1) running.child.kill('SIGTERM');
      expect(items).toEqual(['started', 'finished']);
      expect(await running.exited).toBe(0);
      expect(running.stderr).toMatch(/RESPONSE.*login/);
      expect(running.stderr).not.toContain('hunter2');
      expect(running.stderr).not.toContain('Warning');
    },
  );

  test("serves a config's handlers on its URLs, from as many workers as it is told", async () => {
    const cwd = project({
      'api/trunkline.yaml': 'handlers: rpc\nlisten: tcp://127.0.0.1:0\n',
      'api/rpc/system/pid.mjs': 'export default () => new Promise((done) => setTimeout(done, 200, process.pid));',
    });
    const running = start(['serve', 'api/trunkline.yaml', '--workers', '2'], { cwd });
    const client = closing(connect(await listening(running)));
    const pids = await Promise.all([client.call('system.pid'), client.call('system.pid')]);
    expect(new Set([...pids, running.child.pid]).size).toBe(3);
  });

  test('with --workers a handler and its middleware see the real caller, whatever that claims', async () => {
    const cwd = project({
      'service.mjs': `import { bearerAuth, router } from 'trunkline';
        export const serverOptions = { middleware: [bearerAuth({ verify: (token) => token })] };
        export default router({ who: (_, { id, transport, remote, meta }) => ({ id, transport, remote, meta }) });`,
    });
    const url = await listening(start(['serve', 'service.mjs', '--workers', '1', ...TCP], { cwd }));
    const as = (user) => closing(connect(url, { token: 'ada', members: { user } }));
    await expect(as('bob').call('who')).rejects.toMatchObject({ code: -32001 });
    const [{ result }] = await as('ada').batch([['who', [], 'mine']], {
      meta: { 'trunkline-caller': '{"remote":"x"}' },
    });
    expect(result).toEqual({
      id: 'mine',
      transport: 'tcp',
      remote: expect.stringMatching(/^127/),
      meta: { authorization: 'Bearer ada' },
    });
  });

  test('with --stdio only replies reach stdout, and it ends with its input', async () => {
    const input = '{"jsonrpc":"2.0","method":"add","params":[2,3],"id":1}\n';
    const cwd = project({ 'service.mts': SERVICE });
    const { code, stdout, stderr } = await run(['serve', 'service.mts', '--stdio', '--log'], { cwd, input });
    expect({ code, reply: JSON.parse(stdout) }).toEqual({ code: 0, reply: { jsonrpc: '2.0', result: 5, id: 1 } });
    expect(stderr).toMatch(/loading.*adding/s);
  });

  test('goes on when nobody reads its output, unless that carries the replies', async () => {
    const cwd = project({ 'service.mts': SERVICE });
    const running = start(['serve', 'service.mts', '--log', ...TCP], { cwd });
    const client = closing(connect(await listening(running)));
    running.child.stdout.destroy();
    running.child.stderr.destroy();
    for (const n of [1, 2, 3]) expect(await client.call('add', [n, 1])).toBe(n + 1);
    const piped = start(['serve', 'service.mts', '--stdio'], { cwd });
    piped.child.stdout.destroy();
    piped.child.stdin.write('{"jsonrpc":"2.0","method":"add","params":[2,3],"id":1}\n');
    expect([await piped.exited, piped.stderr]).toEqual([3, expect.stringContaining('replies were lost')]);
  });

  test('with --watch it outlives a broken handler, and picks up its mending and a new folder', async () => {
    const cwd = project({ 'trunkline.yaml': '', 'handlers/one.mjs': 'export default (' });
    const running = start(['serve', '--watch', ...TCP], { cwd });
    await expect.poll(() => running.stderr, { timeout: 30_000 }).toMatch(/one\.mjs.*Waiting for a change/s);
    write(cwd, { 'handlers/one.mjs': 'export default () => 1;' });
    expect(await closing(connect(await listening(running))).call('one')).toBe(1);
    write(cwd, { 'handlers/more/two.mjs': 'export default () => 2;' });
    const [, url] = await listening(running, 2);
    expect(await closing(connect(url)).call('more.two')).toBe(2);
    running.child.kill('SIGTERM');
    expect(await running.exited).toBe(0);
    await expect(closing(connect(url)).call('one')).rejects.toMatchObject({ code: 'UNREACHABLE' });
  });

  test('exits with 3, having announced nothing, if one of its ports is taken', async () => {
    const { url } = closing(await serve(router({}), 'tcp://127.0.0.1:0'));
    const cwd = project({ 'echo.cjs': 'module.exports = class { evaluate(method) { return method; } };' });
    expect(await run(['serve', 'echo.cjs', ...TCP, '--listen', url], { cwd })).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(/^error: Cannot listen on .* in use .*\n$/),
    });
  });

  test.for([
    [[], {}, 'Run: trunkline init'],
    [['gone.ts'], {}, 'Cannot read gone.ts'],
    [['plain.mjs'], { 'plain.mjs': 'export default { add() {} };' }, 'export default router('],
    [
      ['open.mjs', '--listen', 'http://127.0.0.1:0'],
      { 'open.mjs': 'export default { evaluate() {} }; export const serverOptions = { checkConnection() {} };' },
      'would be left open',
    ],
    [[], { 'trunkline.yaml': '# Mine\nhandler: rpc\n' }, 'trunkline.yaml:2: unknown key "handler"'],
    [[], { 'trunkline.yaml': 'listen: localhost:8080\n' }, 'trunkline.yaml:1: listen must be a URL'],
  ])('exits with 2 and says what to do, given %j and %j', async ([args, files, words]) => {
    const { code, stderr } = await run(['serve', ...args], { cwd: project(files) });
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining(words) });
  });
});
