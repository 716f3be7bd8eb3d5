import { Agent } from 'node:http';
import jayson from 'jayson';
import { type AnyParams, methods } from '../methods.ts';
import { type Call, HOST, portOf, type Stack } from '../stack.ts';

type Done = (error: null, result: unknown) => void;

function handler(method: (params: AnyParams) => unknown) {
  return (params: AnyParams, done: Done) => done(null, method(params));
}

export default {
  serve() {
    const server = new jayson.Server({
      add: handler(methods.add),
      echo: handler(methods.echo),
      countPrimes: handler(methods.countPrimes),
      query: (params: AnyParams, done: Done) => methods.query(params).then((sum) => done(null, sum)),
    }).http();
    server.keepAliveTimeout = 600_000;
    return portOf(server.listen(0, HOST));
  },
  async connect(port) {
    let lastId = 0;
    const agent = new Agent({ keepAlive: true, noDelay: true });
    function within(timeout?: number): Call {
      // Its own ids are UUIDs, which cost more than a counter.
      const client = jayson.Client.http({ host: HOST, port, agent, timeout, generator: () => ++lastId });
      return (method, params) =>
        new Promise((resolve, reject) => {
          client.request(method, params, (error: unknown, reply?: { result?: unknown }) =>
            error ? reject(error) : resolve(reply?.result),
          );
        });
    }
    return { call: within(), within };
  },
} satisfies Stack;
