import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { type Call, HOST, portOf, type Stack } from './stack.ts';

interface Ends {
  answer(input: Readable, output: Writable): void;
  call(input: Readable, output: Writable): Call;
}

export type StreamStack = Stack & Ends;

/** Puts a library that works over any pair of streams on TCP and on a child's stdio. */
export function overStreams(ends: Ends): StreamStack {
  return {
    ...ends,
    serve: () => portOf(createServer({ noDelay: true }, (socket) => ends.answer(socket, socket)).listen(0, HOST)),
    async connect(port, { transport, stack, serverFlags }) {
      if (transport === 'tcp') {
        const socket = connect({ host: HOST, port: Number(port), noDelay: true });
        await once(socket, 'connect');
        return { call: ends.call(socket, socket) };
      }
      const program = fileURLToPath(new URL('./stdio-server.js', import.meta.url));
      const child = spawn(process.execPath, [...serverFlags, program, stack], { stdio: ['pipe', 'pipe', 'inherit'] });
      const exited = once(child, 'exit');
      return {
        call: ends.call(child.stdout, child.stdin),
        close() {
          child.stdin.end();
          return exited;
        },
      };
    },
  };
}

/** Splits text into lines, in linear time and with no checks. */
export function onLines(input: Readable, onLine: (line: string) => void): void {
  let rest = '';
  input.setEncoding('utf8').on('data', (chunk: string) => {
    let start = 0;
    for (let end = chunk.indexOf('\n'); end >= 0; end = chunk.indexOf('\n', start)) {
      onLine(rest + chunk.slice(start, end));
      rest = '';
      start = end + 1;
    }
    rest += chunk.slice(start);
  });
}
