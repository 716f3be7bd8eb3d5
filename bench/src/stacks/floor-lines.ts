import type { Writable } from 'node:stream';
import { answer, bareClient, coalescing } from '../bare-rpc.ts';
import { onLines, overStreams } from '../stream-stack.ts';

const lineWriter = (output: Writable) => coalescing('\n', (lines) => output.write(`${lines}\n`));

export default overStreams({
  answer(input, output) {
    const send = lineWriter(output);
    onLines(input, (line) => send(answer(JSON.parse(line))));
  },
  call(input, output) {
    const { call, settle } = bareClient(lineWriter(output));
    onLines(input, (line) => settle(JSON.parse(line)));
    return call;
  },
});
