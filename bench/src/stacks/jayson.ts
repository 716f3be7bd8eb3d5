import { Agent } from 'node:http';
import jayson from 'jayson';
import { methods } from '../methods.ts';
import { HOST, portOf, type Stack } from '../stack.ts';

function handler<Params>(method: (params: Params) => unknown) {
  return (params: Params, done: (error: null, result: unknown) => void) => done(null, method(params));
}

export default {
  serve() {
    const server = new jayson.Server({ add: handler(methods.add), echo: handler(methods.echo) }).http();
    server.keepAliveTimeout = 600_000;
    return portOf(server.listen(0, HOST));
  },
  async connect(port) {
    let lastId = 0;
    const agent = new Agent({ keepAlive: true, noDelay: true });
    // Its own ids are UUIDs, which cost more than a counter.
    const client = jayson.Client.http({ host: HOST, port, agent, generator: () => ++lastId });
    return {
      call: (method, params) =>
        new Promise((resolve, reject) => {
          client.request(method, params, (error: unknown, reply?: { result?: unknown }) =>
            error ? reject(error) : resolve(reply?.result),
          );
        }),
    };
  },
} satisfies Stack;
