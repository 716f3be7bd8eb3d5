// Starts a RabbitMQ cluster of three nodes on loopback, and kills each in turn under load on a quorum queue. It fails if
// a client is not answered again while the node is still down, or if a confirmed notification is lost.
import { setTimeout as sleep } from 'node:timers/promises';
import { router } from 'trunkline';
import { AmqpClient, AmqpServer, readDeadLetters } from 'trunkline/amqp';
import { lacksBrokerProgram, startCluster } from '../support/broker.ts';

const CLIENTS = 9;
/** How long after a kill every client must have been answered again. */
const RECOVERY = 60_000;
/** A retry that a fallen node had in hand is passed on again after three minutes. */
const DRAIN = 300_000;
const queue = 'orders';

if (lacksBrokerProgram()) process.exit(1);
const { nodes, close } = await startCluster(3);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

/** Each starts at another node, and has connections of its own. */
const reach = (at) => ({
  url: nodes.map((_, step) => nodes[(at + step) % nodes.length].url),
  queue,
  connectionName: `number ${at}`,
});

const [confirmed, handled] = [new Set(), new Set()];
const service = router({
  ping: () => 'pong',
  note([id, from], { attempt }) {
    if (attempt < from) throw new Error('Not yet');
    handled.add(id);
  },
});
const options = {
  queueOptions: { arguments: { 'x-queue-type': 'quorum' } },
  retry: { attempts: 2, delay: 200 },
  onError() {},
};
const servers = [];
for (const at of [0, 1]) servers.push(await new AmqpServer(service, { ...reach(at), ...options }).listen());
const clients = Array.from({ length: CLIENTS }, (_, at) => new AmqpClient({ ...reach(at), timeout: 3000 }));

let running = true;
/** When each client's latest call to be answered was made. */
const answered = clients.map(() => 0);
const traffic = clients.map(async (client, at) => {
  for (let n = 0; running; n++) {
    const [id, made] = [`${at}-${n}`, performance.now()];
    // Most succeed at once, some at their retry, and a few never.
    const from = n % 200 === 7 ? 3 : n % 10 === 0 ? 2 : 1;
    await client.notify('note', [id, from]).then(
      () => confirmed.add(id),
      () => {},
    );
    await client.call('ping').then(
      () => (answered[at] = made),
      () => {},
    );
    await sleep(50);
  }
});

async function until(condition, most) {
  const start = performance.now();
  while (!(await condition())) {
    if (performance.now() - start > most) return false;
    await sleep(250);
  }
  return true;
}

const faults = [];
async function expectAnswers(when) {
  const since = performance.now();
  const stuck = () => answered.filter((made) => made < since).length;
  if (await until(() => stuck() === 0, RECOVERY))
    console.log(`${when}: all answered within ${Math.round(performance.now() - since)} ms`);
  else faults.push(`${when}: ${stuck()} of ${CLIENTS} clients got no answer`);
}

const deadIds = new Set();
const lost = () => [...confirmed].filter((id) => !handled.has(id) && !deadIds.has(id));
try {
  await expectAnswers('At the start');
  for (const [at, node] of nodes.entries()) {
    await sleep(2000);
    await node.stop('SIGKILL');
    await expectAnswers(`With node ${at} killed`);
    await node.start();
    await expectAnswers(`With node ${at} back`);
  }
  running = false;
  await Promise.all(traffic);
  await until(async () => {
    for await (const { body } of readDeadLetters(reach(0))) deadIds.add(JSON.parse(body).params[0]);
    return lost().length === 0;
  }, DRAIN);
} finally {
  running = false;
  await Promise.all([...clients, ...servers].map((each) => each.close()));
  await close();
}

console.log(
  `${confirmed.size} confirmed: ${handled.size} handled, ${deadIds.size} dead letters, ${lost().length} lost`,
);
if (lost().length > 0) faults.push(`Lost: ${lost().slice(0, 10).join(' ')}`);
if (deadIds.size === 0) faults.push('Nothing was given up, so dead letters were not tried');
for (const fault of faults) console.error(fault);
console.log(`${faults.length > 0 ? 'Failed' : 'Passed'} in ${Math.round(process.uptime())} s`);
process.exitCode = faults.length > 0 ? 1 : 0;
