import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { connect } from 'trunkline';
import { expect, it, onTestFinished } from 'vitest';
import { brokerUrl, lacksBroker, queueUrl, uniqueQueue } from '../support/broker.ts';
import { closing } from '../support/cleanup.ts';

const cwd = fileURLToPath(new URL('../..', import.meta.url));
const example = (file) => ['--import', 'tsx', `examples/${file}`];
const run = (file, ...args) => promisify(execFile)(process.execPath, [...example(file), ...args], { cwd });

async function startHosting(settings) {
  const env = { ...process.env, PORT: '0', AMQP_URL: '', ...settings };
  const child = spawn(process.execPath, example('hosting/server.ts'), {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  onTestFinished(() => child.kill() && exited);
  const [line] = await once(child.stdout, 'data');
  return /http:\S+/.exec(line)[0];
}

it('runs the discovery example', async () => {
  const { stdout } = await run('discovery/main.ts');
  expect(stdout).toContain('blog.since, system.ping');
  expect(stdout).toContain('readers: {"id":1,"title":"Hello, world","published":"2024-03-01"}');
  expect(stdout).toMatch(/editors: .*"editorNotes"/);
});

it('shows each account on the hosting dashboard, even if one cannot log in', async () => {
  const logins = ['shop:shop-password', 'blog:blog-password', 'mail:wrong'];
  const { stdout, code } = await run('hosting/dashboard.ts', await startHosting(), ...logins).catch((error) => error);
  expect(stdout).toMatch(/shop.*42\.50.*shop\.example in 12 days/);
  expect(stdout).toMatch(/blog.*3\.00.*none/);
  expect(stdout).toMatch(/mail.*Wrong login or password/);
  expect(code).toBe(1);
}, 60_000);

it.skipIf(await lacksBroker())('takes the same hosting token over HTTP and RabbitMQ', async () => {
  const queue = uniqueQueue();
  const url = await startHosting({ AMQP_URL: brokerUrl, QUEUE: queue });
  const token = await connect(`${url}/notAuthorized/`).call('getToken', { login: 'shop', password: 'shop-password' });
  const amqp = closing(connect(queueUrl(queue)));
  await expect(amqp.call('pay.getBalance')).rejects.toMatchObject({ code: -32001 });
  const renewal = await closing(connect(queueUrl(queue), { token })).call('domains.renew', ['shop.example']);
  expect(renewal.extendedResult.code).toBe(1);
  expect(await connect(`${url}/pay/`, { token }).call('getBalance')).toBe(3050);
});
