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

/** The queues that a server may make beside its own. Tests keep to these retry delays. */
const SUFFIXES = ['', '.dead', '.crashes', '.suspects', ...[50, 100, 200, 400].map((delay) => `.retry.${delay}`)];

/** Deletes a server's queue, and those beside it. */
export function deleteQueue(queue, url = brokerUrl) {
  return withChannel((channel) => Promise.all(SUFFIXES.map((suffix) => channel.deleteQueue(queue + suffix))), url);
}

/** A name for a queue on the shared broker, which is deleted when the test ends. Take it before starting its servers. */
export function uniqueQueue() {
  const queue = `trunkline-test-${randomUUID()}`;
  onTestFinished(() => deleteQueue(queue));
  return queue;
}

/** The same for an exchange. */
export function uniqueExchange() {
  const exchange = `trunkline-test-${randomUUID()}`;
  onTestFinished(() => withChannel((channel) => channel.deleteExchange(exchange)));
  return exchange;
}

/** A URL for `serve` and `connect`: by default, of a `uniqueQueue` on the shared broker. */
export function queueUrl(queue = uniqueQueue(), broker = brokerUrl) {
  const url = new URL(broker);
  url.searchParams.set('queue', queue);
  return url.href;
}

// AMQP_SERVER names another version's script. Debian's on the PATH switches user, so the real one is preferred.
const serverScript = [
  process.env.AMQP_SERVER,
  '/usr/lib/rabbitmq/bin/rabbitmq-server',
  findProgram('rabbitmq-server'),
].find((path) => path && existsSync(path));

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

/** Erlang's port mapper and cookie, which the nodes of one cluster share and no others. */
async function startMapper() {
  const [port] = await freePorts(1);
  const env = { ...process.env, ERL_EPMD_PORT: `${port}` };
  const child = spawn('epmd', ['-address', '127.0.0.1'], { env, stdio: 'ignore' });
  const ended = once(child, 'exit');
  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);
  return {
    port,
    cookie: randomUUID(),
    async close() {
      process.off('exit', kill);
      kill();
      await ended;
    },
  };
}

async function startNode(mapper, config, plugins = []) {
  const home = mkdtempSync(join(tmpdir(), 'trunkline-broker-'));
  const [port, distPort, tlsPort] = await freePorts(3);
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('RABBITMQ_'));
  const env = {
    ...Object.fromEntries(inherited),
    HOME: home,
    ERL_EPMD_PORT: `${mapper.port}`,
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
  writeFileSync(join(home, '.erlang.cookie'), mapper.cookie, { mode: 0o400 });
  writeFileSync(env.RABBITMQ_ENABLED_PLUGINS_FILE, `[${plugins}].\n`);
  writeFileSync(env.RABBITMQ_CONFIG_FILE, `${config.replace('TLS_PORT', tlsPort)}\n`);
  let script = null;
  let ended = null;
  const running = () => script?.exitCode === null && script.signalCode === null;
  // The script runs the broker as its child, so the signal goes to their group.
  const signalBroker = (signal) => running() && process.kill(-script.pid, signal);
  const kill = () => signalBroker('SIGKILL');
  process.once('exit', kill);

  const node = {
    name: env.RABBITMQ_NODENAME,
    url: `amqp://127.0.0.1:${port}`,
    tlsUrl: `amqps://127.0.0.1:${tlsPort}`,
    async start() {
      let output = '';
      script = spawn(serverScript, { env, cwd: home, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
      ended = once(script, 'close');
      for (const pipe of [script.stdout, script.stderr]) pipe.on('data', (chunk) => (output += chunk));
      const deadline = Date.now() + 150_000;
      while (!(await answers(node.url))) {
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
      process.off('exit', kill);
      kill();
      await ended;
      rmSync(home, { recursive: true, force: true });
    },
  };
  await node.start().catch(async (error) => {
    await node.close();
    throw error;
  });
  return node;
}

/** `{ nodes, close }`: so many private brokers on loopback, joined into one cluster. */
export async function startCluster(size, config = '', plugins = []) {
  const mapper = await startMapper();
  const nodes = [];
  const close = async () => {
    await Promise.all(nodes.map((node) => node.close()));
    await mapper.close();
  };
  try {
    while (nodes.length < size) {
      const node = await startNode(mapper, config, plugins);
      if (nodes.push(node) === 1) continue;
      for (const step of [['stop_app'], ['join_cluster', nodes[0].name], ['start_app']]) await node.control(...step);
    }
  } catch (error) {
    await close();
    throw error;
  }
  return { nodes, close };
}

/**
 * A private broker with its own ports, data and port mapper. `stop(signal?)` and `start()` keep its data; `control(…)` runs
 * rabbitmqctl on it; `close()` leaves nothing behind. `config` is its rabbitmq.conf, where `TLS_PORT` is that of `tlsUrl`.
 */
export async function startBroker(config = '', plugins = []) {
  const { nodes, close } = await startCluster(1, config, plugins);
  return { ...nodes[0], close };
}
