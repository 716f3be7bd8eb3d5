// npx tsx examples/tcp/server.ts [port] [debug]
import { TcpServer } from 'trunkline/tcp';
import { accessLog, portOr, run } from '../command-line.ts';
import math from '../math.ts';

const server = new TcpServer(math, { accessLog });
await run(server.listen({ port: portOr(8081) }));
