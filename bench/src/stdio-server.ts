// The child of a peer or of the bare loop on the `process` transport.
import type { StreamStack } from './stream-stack.ts';

const stack: StreamStack = (await import(`./stacks/${process.argv[2]}.js`)).default;
stack.answer(process.stdin, process.stdout);
process.stdin.on('end', () => process.exit());
