// The program that runs a user's module in a child. It speaks on descriptor 3, so nothing that the module prints, by
// any route, can reach a reply. Its first line there says whether the module loaded.
import { Socket } from 'node:net';
import { asError, type Evaluator, isEvaluator, isRecord } from '@trunkline/core';
import { importModule } from '@trunkline/files';
import { sensitiveNamesOf } from './sensitive-methods.ts';
import { StdioServer } from './stdio-server.ts';

const [, , moduleUrl = '', settings = '{}'] = process.argv;
const { limits = {}, impliedTimeLeft } = JSON.parse(settings);
const channel = new Socket({ fd: 3, allowHalfOpen: true }).on('error', () => {});

// Ctrl-C reaches the whole process group, and the parent may want to finish its calls first.
process.on('SIGINT', () => {});

function evaluatorFrom(exported: unknown): Evaluator {
  const made: unknown =
    typeof exported === 'function' && exported.prototype ? Reflect.construct(exported, []) : exported;
  if (isEvaluator(made)) return made;
  throw new TypeError(`${moduleUrl} must have an Evaluator, or a class of one, as its default export`);
}

async function start(): Promise<void> {
  const loaded = await importModule(new URL(moduleUrl));
  const options = isRecord(loaded.serverOptions) ? loaded.serverOptions : {};
  const evaluator = evaluatorFrom(loaded.default);
  const server = new StdioServer(evaluator, {
    ...options,
    limits: { ...limits, ...Object(options.limits) },
    framing: 'ndjson',
  });
  server.impliedTimeLeft = impliedTimeLeft;
  server.once('closing', () => server.close().then(() => process.exit()));
  // The parent reads this line under its own limit, or under 16 KiB if that is lower.
  const room = Math.max(limits.maxMessageBytes ?? Infinity, 16_384) - 100;
  const ready = JSON.stringify({ ready: true, sensitive: sensitiveNamesOf(evaluator, room) });
  channel.write(`${ready}\n`);
  await server.listen({ input: channel, output: channel });
}

start().catch((error: unknown) => {
  const { name, message, stack } = asError(error);
  channel.end(`${JSON.stringify({ name, message, stack })}\n`, () => process.exit(1));
});
