// A server made with vscode-jsonrpc, as a language server is. Run as a program, it serves stdin and stdout.
import { createMessageConnection, ResponseError, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';

export function connectionOver(input, output) {
  return createMessageConnection(new StreamMessageReader(input), new StreamMessageWriter(output));
}

export function serveOver(input, output) {
  const events = [];
  const connection = connectionOver(input, output);
  connection.onRequest('greet', ({ name }) => `Hello, ${name}`);
  connection.onRequest('refuse', () => new ResponseError(7, 'No', { why: 'because' }));
  connection.onRequest('events', () => events);
  connection.onRequest('callBack', ({ n }) => connection.sendRequest('square', n));
  connection.onNotification('note', ({ text }) => void events.push(text));
  connection.onRequest('hang', (_, token) => {
    events.push('started');
    return new Promise((resolve) =>
      token.onCancellationRequested(() => {
        events.push('cancelled');
        resolve(new ResponseError(-32800, 'Cancelled'));
      }),
    );
  });
  connection.listen();
}

if (process.argv.includes('--stdio')) serveOver(process.stdin, process.stdout);
