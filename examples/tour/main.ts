// npm start
// One service (../math.ts) and one set of calls (../use-math.ts), over every transport.
import { randomUUID } from 'node:crypto';
import { AccessLogHandler, connect, type Server, serve } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';
import { queueUrl, temporaryQueue } from '../broker.ts';
import math, { type MathApi } from '../math.ts';
import { useMath } from '../use-math.ts';

const dim = (text: string): string => (process.stdout.hasColors?.() ? `\x1b[2m${text}\x1b[22m` : text);

// The log's own lines also have the time, the address and more. These show what is on the wire.
const accessLog = new AccessLogHandler((_, { direction, transport, requestBody, responseBody }) =>
  console.log(dim(`        | ${direction} ${transport} ${responseBody ?? requestBody}`)),
);

function heading(title: string): void {
  console.log(`\n== ${title} ==`);
}

async function visit(server: Server): Promise<void> {
  await useMath(connect<MathApi>(server.url, { accessLog }));
  await server.close();
}

// A reader such as `head` may leave early.
process.stdout.on('error', () => process.exit());

console.log("One math service, reached five ways. The lines behind | are the client's access log.");

heading('HTTP');
await visit(await serve(math, 'http://127.0.0.1:0'));

heading('TCP');
await visit(await serve(math, 'tcp://127.0.0.1:0'));

heading('WebSocket');
await visit(await serve(math, 'ws://127.0.0.1:0'));

heading('A child process');
const worker = new URL('../math.ts', import.meta.url);
await useMath(new ChildProcessClient<MathApi>(worker, { accessLog, output: process.stdout }));

heading('RabbitMQ');
await serve(math, queueUrl(`tour-${randomUUID()}`), temporaryQueue).then(visit, (error: Error) => {
  console.log(dim(error.message));
  console.log('Skipped. To start a broker: "apt-get install rabbitmq-server" or "docker run -p 5672:5672 rabbitmq".');
});

console.log('\nThat is the tour. examples/README.md lists more to run.');
