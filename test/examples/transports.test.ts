import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { lacksBroker, uniqueQueue } from '../support/broker.ts';

const cwd = fileURLToPath(new URL('../..', import.meta.url));
const noBroker = await lacksBroker();
const OUTCOMES = /2 \+ 3 = 5.*?notify.*?20 \+ 22 = 42, 1 \/ 4 = 0\.25.*?-32000 "Division by zero"/gs;

function start(file, args = [], env = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', `examples/${file}`, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (seen[name] += chunk));
  const ended = once(child, 'close').then(([code]) => ({ code, ...seen }));
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, seen, ended };
}

const run = (...args) => start(...args).ended;

async function closedPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return `${port}`;
}

describe('the tour', { timeout: 90_000 }, () => {
  it.skipIf(noBroker)('makes its calls over every transport, shows the log, and exits', async () => {
    const { code, stdout, stderr } = await run('tour/main.ts');
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(stdout.match(OUTCOMES)).toHaveLength(5);
    for (const name of ['http', 'tcp', 'websocket', 'process', 'amqp']) expect(stdout).toContain(`REQUEST ${name}`);
  });

  it('runs the rest with no broker, and says how to start one', async () => {
    const AMQP_URL = `amqp://u:hunter2@127.0.0.1:${await closedPort()}`;
    const { code, stdout } = await run('tour/main.ts', [], { AMQP_URL });
    expect(code).toBe(0);
    expect(stdout.match(OUTCOMES)).toHaveLength(4);
    expect(stdout).toMatch(/rabbitmq-server.*docker run/);
    expect(stdout).not.toContain('hunter2');
  });
});

describe('a server and its client', { timeout: 90_000 }, () => {
  it.for(['http', 'tcp', 'websocket', 'amqp'])('talk over %s, and log only with debug', async (name, { skip }) => {
    skip(name === 'amqp' && noBroker);
    const queue = name === 'amqp' ? uniqueQueue() : undefined;
    const server = start(`${name}/server.ts`, [queue ?? '0', 'debug']);
    await expect.poll(() => server.seen.stdout, { timeout: 60_000 }).toContain('Listening on');
    const args = queue ? [queue] : [/:(\d+)/.exec(server.seen.stdout)[1], '127.0.0.1'];
    const client = await run(`${name}/client.ts`, args);
    expect(client).toMatchObject({ code: 0, stdout: expect.stringMatching(OUTCOMES) });
    expect(client.stdout).not.toContain('REQUEST');
    expect(client.stdout.includes('clients connected: 1')).toBe(name === 'websocket');
    server.child.kill('SIGINT');
    expect(await server.ended).toMatchObject({ code: 0, stdout: expect.stringContaining(`REQUEST ${name}`) });
  });

  it('talk over a child process, as a module and as a command', async () => {
    const { code, stdout } = await run('process/client.ts', ['debug']);
    expect(code).toBe(0);
    expect(stdout.match(OUTCOMES)).toHaveLength(2);
    expect(stdout).toContain('REQUEST process');
  });

  it('say in one line what is wrong with a port, or that no server is there', async () => {
    expect(await run('tcp/server.ts', ['eighty'])).toMatchObject({
      code: 1,
      stderr: 'The port must be a number up to 65535, but is "eighty"\n',
    });
    expect(await run('tcp/client.ts', [await closedPort()])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Cannot reach .*Is the server running\?\n$/),
    });
  });
});

describe('the snapshot', { timeout: 90_000 }, () => {
  it.for(['http', 'tcp', 'websocket', 'process', 'amqp'])('arrives whole over %s', async (name, { skip }) => {
    skip(name === 'amqp' && noBroker);
    const { code, stdout, stderr } = await run('snapshot/main.ts', [name, '4.5']);
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(stdout).toMatch(/#\] 100%\nSHA-256 matches.*\n4718592 bytes.*MB\/s\nPeak RSS: client \d+ MB, server \d+ MB/);
  });

  it('names a transport or a size that it cannot use', async () => {
    expect((await run('snapshot/main.ts', ['pigeon', '1'])).stderr).toContain('Unknown transport "pigeon"');
    expect((await run('snapshot/main.ts', ['tcp', 'big'])).stderr).toContain('but is "big"');
  });
});
