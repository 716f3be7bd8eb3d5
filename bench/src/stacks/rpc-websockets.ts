import { createServer } from 'node:http';
import { Client, Server } from 'rpc-websockets';
import { invoke } from '../methods.ts';
import { HOST, portOf, type Stack } from '../stack.ts';

export default {
  serve() {
    const server = createServer();
    const rpc = new Server({ server });
    for (const method of ['add', 'echo']) rpc.register(method, (params) => invoke(method, Object(params)));
    return portOf(server.listen(0, HOST));
  },
  async connect(port) {
    const client = new Client(`ws://${HOST}:${port}`);
    await new Promise((resolve, reject) => client.once('open', resolve).once('error', reject));
    return { call: (method, params) => client.call(method, params) };
  },
} satisfies Stack;
