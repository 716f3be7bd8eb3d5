import { answer, bareClient, lineWriter } from '../bare-rpc.ts';
import { onLines, overStreams } from '../stream-stack.ts';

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
