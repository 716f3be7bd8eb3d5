import { createMessageConnection, ParameterStructures } from 'vscode-jsonrpc/node';
import { methods } from '../methods.ts';
import type { Page } from '../rows.ts';
import { overStreams } from '../stream-stack.ts';

export default overStreams({
  answer(input, output) {
    const connection = createMessageConnection(input, output);
    connection.onRequest('add', (a: number, b: number) => methods.add([a, b]));
    connection.onRequest('echo', (page: Page) => methods.echo([page]));
    connection.listen();
  },
  call(input, output) {
    const connection = createMessageConnection(input, output);
    connection.listen();
    return (method, params) => connection.sendRequest(method, ParameterStructures.byPosition, ...params);
  },
});
