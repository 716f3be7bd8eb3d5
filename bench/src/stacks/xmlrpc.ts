import { Agent } from 'node:http';
import xmlrpc from 'xmlrpc';
import { methods } from '../methods.ts';
import { HOST, portOf, type Stack } from '../stack.ts';

export default {
  serve() {
    const server = xmlrpc.createServer({ host: HOST, port: 0 });
    server.on('add', (_, params, done) => done(null, methods.add(params)));
    server.httpServer.keepAliveTimeout = 600_000;
    return portOf(server.httpServer);
  },
  async connect(port) {
    const options = { host: HOST, port: Number(port), path: '/', agent: new Agent({ keepAlive: true, noDelay: true }) };
    const client = xmlrpc.createClient(options);
    return {
      call: (method, params) =>
        new Promise((resolve, reject) => {
          client.methodCall(method, params, (error, result) => (error ? reject(error) : resolve(result)));
        }),
    };
  },
} satisfies Stack;
