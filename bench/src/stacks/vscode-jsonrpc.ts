import { createMessageConnection, ParameterStructures } from 'vscode-jsonrpc/node';
import { methods, type Note } from '../methods.ts';
import { overStreams } from '../stream-stack.ts';

export default overStreams({
  answer(input, output) {
    const connection = createMessageConnection(input, output);
    connection.onRequest('add', (a: number, b: number) => methods.add([a, b]));
    connection.onRequest('echo', (note: Note) => methods.echo([note]));
    connection.listen();
  },
  call(input, output) {
    const connection = createMessageConnection(input, output);
    connection.listen();
    return (method, params) => connection.sendRequest(method, ParameterStructures.byPosition, ...params);
  },
});
