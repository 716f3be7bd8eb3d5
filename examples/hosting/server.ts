// A hosting company's API: one URL for each object over HTTP, and the same methods and tokens over RabbitMQ.
// Run: AMQP_URL=amqp://127.0.0.1 npx tsx examples/hosting/server.ts     (with no AMQP_URL it serves only HTTP)
import { bearerAuth, type Server, serve } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { accounts, domains, everything, notAuthorized, pay } from './api.ts';

const { PORT = '8080', AMQP_URL, QUEUE = 'hosting' } = process.env;
const verify = (token: string): string | undefined => accounts.ownerOf(token)?.name;
const middleware = [bearerAuth({ verify })];

const http = new HttpServer(
  [
    { path: '/notAuthorized/', evaluator: notAuthorized },
    { path: '/domains/', evaluator: domains, middleware },
    { path: '/pay/', evaluator: pay, middleware },
  ],
  { dialect: { defaultMethod: 'index', generateId: true, version: '0.1' } },
);
const servers: Server[] = [await http.listen({ port: Number(PORT) })];

if (AMQP_URL) {
  const url = new URL(AMQP_URL);
  url.searchParams.set('queue', QUEUE);
  servers.push(
    await serve(everything, url, { middleware: [bearerAuth({ verify, public: ['notAuthorized.getToken'] })] }),
  );
}

for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => Promise.all(servers.map((each) => each.close())));
console.log(`Serving ${http.url}${AMQP_URL ? ` and the queue ${QUEUE}` : ''}`);
