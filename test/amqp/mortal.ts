// A server, or a stream's reader, for tests to kill. It reports its steps on stdout, which a kill does not cut short.
import { writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { router } from 'trunkline';
import { AmqpClient, AmqpServer } from 'trunkline/amqp';

const [role, argument] = process.argv.slice(2);
const options = JSON.parse(argument);
const say = (line) => void writeSync(1, `${line}\n`);
const die = () => process.kill(process.pid, 'SIGKILL');
const service = router({
  poison: die,
  delay: ([ms, value]) => sleep(ms, value),
  hold: () => new Promise(() => {}),
  pid: () => process.pid,
  /** Succeeds from its attempt number `from` on, after `ms`. Then it may end the process. */
  async job({ id, ms = 0, from = 1, kills = false }, { attempt }) {
    await sleep(ms);
    if (kills) die();
    if (attempt < from) throw new Error(`Job ${id} failed`);
    say(id);
  },
  async *count() {
    for (let n = 0; ; n++) yield n;
  },
});

if (role === 'server') {
  const server = await new AmqpServer(service, options).listen();
  process.once('SIGTERM', () => server.close().then(() => process.exit()));
}
if (role === 'reader') await new AmqpClient(options).stream('count', {}).next();
if (role === 'tidy') {
  await using _server = await new AmqpServer(service, options).listen();
  await using client = new AmqpClient(options);
  await client.notify('pid');
  await client.stream('count').next();
} else {
  process.on('disconnect', () => process.exit()).send('ready');
}
