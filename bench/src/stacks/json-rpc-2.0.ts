import { JSONRPCClient, JSONRPCServer } from 'json-rpc-2.0';
import ndjson from 'ndjson';
import { methods } from '../methods.ts';
import { overStreams } from '../stream-stack.ts';

export default overStreams({
  answer(input, output) {
    const server = new JSONRPCServer();
    server.addMethod('add', methods.add);
    server.addMethod('echo', methods.echo);
    input.pipe(ndjson.parse()).on('data', (request) => {
      server.receive(request).then((reply) => output.write(`${JSON.stringify(reply)}\n`));
    });
  },
  call(input, output) {
    const client = new JSONRPCClient((request) => void output.write(`${JSON.stringify(request)}\n`));
    input.pipe(ndjson.parse()).on('data', (reply) => client.receive(reply));
    return (method, params) => Promise.resolve(client.request(method, params));
  },
});
