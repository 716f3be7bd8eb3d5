// npx tsx examples/http/server.ts [port] [debug]
import { HttpServer } from 'trunkline/http';
import { accessLog, portOr, run } from '../command-line.ts';
import math from '../math.ts';

const server = new HttpServer(math, { accessLog });
await run(server.listen({ port: portOr(8080) }));
