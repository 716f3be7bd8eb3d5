import type { Readable, Writable } from 'node:stream';
import { createBirpc } from 'birpc';
import { methods } from '../methods.ts';
import { onLines, overStreams } from '../stream-stack.ts';

function peer(functions: Partial<typeof methods>, input: Readable, output: Writable) {
  return createBirpc<Record<string, (params: unknown[]) => unknown>>(functions, {
    post: (text) => output.write(`${text}\n`),
    on: (onMessage) => onLines(input, onMessage),
    serialize: JSON.stringify,
    deserialize: JSON.parse,
    // Spares it a timer for each call.
    timeout: -1,
  });
}

export default overStreams({
  answer: (input, output) => peer(methods, input, output),
  call: (input, output) => peer({}, input, output).$call,
});
