import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { connect } from 'amqplib';
import { onTestFinished } from 'vitest';
import { findProgram, missing } from './programs.ts';

/** The broker that tests share. They may make queues of their own on it, and must not stop or reconfigure it. */
export const brokerUrl = process.env.AMQP_URL ?? 'amqp://127.0.0.1:5672';

async function answers(url) {
  const connection = await connect(url, { timeout: 10_000 }).catch(() => undefined);
  await connection?.close();
  return connection !== undefined;
}

/** For `describe.skipIf(await lacksBroker())`. */
export async function lacksBroker() {
  return missing(await answers(brokerUrl), 'No RabbitMQ answers at AMQP_URL: apt-get install rabbitmq-server');
}

/** Runs `use` with a plain amqplib channel, on a connection of its own. */
export async function withChannel(use, url = brokerUrl) {
  const connection = await connect(url, { noDelay: true });
  try {
    const channel = await connection.createChannel();
    const result = await use(channel.on('error', () => {}));
    await channel.close();
    return result;
  } finally {
    await connection.close();
  }
}

/** Deletes a server's queue, and the one for suspects that it declares beside it. */
export function deleteQueue(queue, url = brokerUrl) {
  return withChannel(
    (channel) => Promise.all([queue, `${queue}.suspects`].map((name) => channel.deleteQueue(name))),
    url,
  );
}

/** A name for a queue on the shared broker, which is deleted when the test ends. Take it before starting its servers. */
export function uniqueQueue() {
  const queue = `trunkline-test-${randomUUID()}`;
  onTestFinished(() => deleteQueue(queue));
  return queue;
}

/** A URL for `serve` and `connect`: by default, of a `uniqueQueue` on the shared broker. */
export function queueUrl(queue = uniqueQueue(), broker = brokerUrl) {
  const url = new URL(broker);
  url.searchParams.set('queue', queue);
  return url.href;
}

// Debian's script on the PATH switches user, so the real one is preferred.
const serverScript = ['/usr/lib/rabbitmq/bin/rabbitmq-server', findProgram('rabbitmq-server')].find(
  (path) => path && existsSync(path),
);

/** For `describe.skipIf`: whether `startBroker` has nothing to start. */
export function lacksBrokerProgram() {
  return missing(serverScript && findProgram('epmd'), 'RabbitMQ is not installed: apt-get install rabbitmq-server');
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/**
 * A private broker with its own ports, data and port mapper. `stop(signal?)` and `start()` keep its data; `control(…)` runs
 * rabbitmqctl on it; `close()` leaves nothing behind. `config` is its rabbitmq.conf.
 */
export async function startBroker(config = '') {
  const home = mkdtempSync(join(tmpdir(), 'trunkline-broker-'));
  const [port, distPort, mapperPort] = await freePorts(3);
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('RABBITMQ_'));
  const env = {
    ...Object.fromEntries(inherited),
    HOME: home,
    ERL_EPMD_PORT: `${mapperPort}`,
    RABBITMQ_NODENAME: `trunkline-${port}@localhost`,
    RABBITMQ_NODE_IP_ADDRESS: '127.0.0.1',
    RABBITMQ_NODE_PORT: `${port}`,
    RABBITMQ_DIST_PORT: `${distPort}`,
    RABBITMQ_MNESIA_BASE: join(home, 'data'),
    RABBITMQ_LOG_BASE: join(home, 'log'),
    RABBITMQ_ENABLED_PLUGINS_FILE: join(home, 'plugins'),
    RABBITMQ_PID_FILE: join(home, 'pid'),
    RABBITMQ_CONFIG_FILE: join(home, 'rabbitmq.conf'),
    RABBITMQ_CONF_ENV_FILE: join(home, 'rabbitmq-env.conf'),
    RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS: '-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}',
  };
  writeFileSync(env.RABBITMQ_ENABLED_PLUGINS_FILE, '[].\n');
  writeFileSync(env.RABBITMQ_CONFIG_FILE, `${config}\n`);
  const mapper = spawn('epmd', ['-address', '127.0.0.1'], { env, stdio: 'ignore' });
  const mapperEnded = once(mapper, 'exit');
  let script = null;
  let ended = null;
  const running = () => script?.exitCode === null && script.signalCode === null;
  // The script runs the broker as its child, so the signal goes to their group.
  const signalBroker = (signal) => running() && process.kill(-script.pid, signal);
  const killAll = () => {
    signalBroker('SIGKILL');
    mapper.kill('SIGKILL');
  };
  process.once('exit', killAll);

  const broker = {
    url: `amqp://127.0.0.1:${port}`,
    async start() {
      let output = '';
      script = spawn(serverScript, { env, cwd: home, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
      ended = once(script, 'close');
      for (const pipe of [script.stdout, script.stderr]) pipe.on('data', (chunk) => (output += chunk));
      const deadline = Date.now() + 150_000;
      while (!(await answers(broker.url))) {
        if (!running() || Date.now() > deadline) throw new Error(`The private broker did not start:\n${output}`);
        await sleep(200);
      }
    },
    async stop(signal = 'SIGTERM') {
      signalBroker(signal);
      await ended;
    },
    control: (...args) => promisify(execFile)(join(dirname(realpathSync(serverScript)), 'rabbitmqctl'), args, { env }),
    async close() {
      process.off('exit', killAll);
      killAll();
      await Promise.all([ended, mapperEnded]);
      rmSync(home, { recursive: true, force: true });
    },
  };
  await broker.start().catch(async (error) => {
    await broker.close();
    throw error;
  });
  return broker;
}
