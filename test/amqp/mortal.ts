// A server, or a stream's reader, for tests to kill.
import { setTimeout as sleep } from 'node:timers/promises';
import { router } from 'trunkline';
import { AmqpClient, AmqpServer } from 'trunkline/amqp';

const [role, argument] = process.argv.slice(2);
const options = JSON.parse(argument);
const service = router({
  poison: () => process.kill(process.pid, 'SIGKILL'),
  delay: ([ms, value]) => sleep(ms, value),
  hold: () => new Promise(() => {}),
  pid: () => process.pid,
  async *count() {
    for (let n = 0; ; n++) yield n;
  },
});

if (role === 'server') await new AmqpServer(service, options).listen();
if (role === 'reader') await new AmqpClient(options).stream('count', {}).next();
if (role === 'tidy') {
  await using _server = await new AmqpServer(service, options).listen();
  await using client = new AmqpClient(options);
  await client.notify('pid');
  await client.stream('count').next();
} else {
  process.on('disconnect', () => process.exit()).send('ready');
}
