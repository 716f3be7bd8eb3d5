// npx tsx examples/process/client.ts [debug]
import { fileURLToPath } from 'node:url';
import { ChildProcessClient } from 'trunkline/process';
import { accessLog } from '../command-line.ts';
import type { MathApi } from '../math.ts';
import { useMath } from '../use-math.ts';

console.log("A module's default export, in two workers:");
await useMath(new ChildProcessClient<MathApi>(new URL('../math.ts', import.meta.url), { accessLog, workers: 2 }));

console.log('\nAny program that speaks JSON-RPC on its stdin and stdout:');
const args = ['--import', 'tsx', fileURLToPath(new URL('./server.ts', import.meta.url))];
await useMath(new ChildProcessClient<MathApi>({ command: process.execPath, args }, { accessLog }));
