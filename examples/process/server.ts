// echo '{"jsonrpc":"2.0","method":"add","params":[2,3],"id":1}' | npx tsx examples/process/server.ts [debug]
import { StdioServer } from 'trunkline/process';
import { accessLog } from '../command-line.ts';
import math from '../math.ts';

// Replies have stdout to themselves: the log, and whatever the service prints, go to stderr.
await new StdioServer(math, { accessLog }).listen();
