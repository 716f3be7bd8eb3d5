import { Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addDeadCommands } from './commands/dead.ts';

/** The commands and their flags. Each loads its code only when it runs. */
export const program = new Command('trunkline')
  .description('Serve, call and describe JSON-RPC services.')
  .version(manifest.version)
  .exitOverride()
  .showHelpAfterError('Add --help for usage and an example.')
  .addHelpText('after', examples('init', 'serve', 'call http://127.0.0.1:8080 hello name=Ada'))
  .addHelpText('after', '\nExit codes: 0 success, 1 RPC error, 2 bad usage or input, 3 transport failure.');

program
  .command('init')
  .description('write a config and a first handler in this folder, overwriting nothing')
  .addHelpText('after', examples('init'))
  .action(async () => (await import('./commands/scaffold.ts')).init());

program
  .command('serve')
  .description("serve a module's default export, a config or a route table")
  .argument('[module]', 'a .js or .ts module, a config file or a route table (default: trunkline.yaml)')
  .option('-l, --listen <url>', 'where to listen; repeat it for more (default: http://127.0.0.1:8080)', collect)
  .option('--stdio', 'serve on stdin and stdout')
  .option('-w, --workers <count>', 'run the calls in this many child processes', wholeNumber(1))
  .option('--log', 'write the access log to stderr')
  .addOption(new Option('--watch', 'restart when a source file changes').conflicts('stdio'))
  .addHelpText(
    'after',
    examples('serve --watch --log', 'serve math.ts --listen http://127.0.0.1:8080 --listen tcp://127.0.0.1:8081'),
  )
  .action(async (target, flags) =>
    flags.watch
      ? (await import('./commands/watch.ts')).watch(target)
      : (await import('./commands/serve.ts')).serve(target, flags),
  );

withClientFlags(program.command('call'))
  .description('call a method, and print its result as JSON or its stream as NDJSON')
  .argument('<url>', "the server's URL")
  .argument('<method>', "the method's name")
  .argument('[params...]', 'key=value pairs, one JSON array or object, @file for JSON in a file, or - for stdin')
  .option('--notify', 'send a notification, which gets no reply')
  .option('--xmlrpc', 'speak XML-RPC')
  .option('--no-stream', 'do not offer to read a stream: its items come as one array')
  .addOption(
    new Option('--upload <file>', "send a file's bytes with the call; - for stdin").conflicts([
      'notify',
      'xmlrpc',
      'follow',
    ]),
  )
  .addOption(
    new Option('--follow', 'subscribe: print items as they come, and reconnect if need be').conflicts([
      'notify',
      'xmlrpc',
      'stream',
    ]),
  )
  .addOption(new Option('--cursor <cursor>', 'subscribe from this cursor').implies({ follow: true }))
  .addHelpText(
    'after',
    examples(
      'call http://127.0.0.1:8080 hello name=Ada',
      'call tcp://127.0.0.1:8081 add "[2, 3]"',
      'call http://127.0.0.1:8080 orders.create "@order.json"',
    ),
  )
  .action(async (url, method, params, flags) => (await import('./commands/call.ts')).call(url, method, params, flags));

withClientFlags(program.command('batch'))
  .description('run a file of calls, and print one NDJSON outcome for each, in order')
  .argument('<url>', "the server's URL")
  .argument('<file>', '{ method, params } objects, or arrays of them, in any layout; - for stdin')
  .option('-c, --concurrency <count>', 'how many calls run at once', wholeNumber(1, 10_000), 1)
  .option('--xmlrpc', 'speak XML-RPC')
  .addHelpText('after', examples('batch http://127.0.0.1:8080 calls.ndjson --concurrency 32 > outcomes.ndjson'))
  .action(async (url, file, flags) => (await import('./commands/batch.ts')).batch(url, file, flags));

withClientFlags(program.command('describe'))
  .description("list a service's endpoints, methods, signatures and contexts")
  .argument('[source]', 'a URL, a module, a config file, a route table or an OpenRPC file (default: trunkline.yaml)')
  .option('--endpoint <path>', 'only this endpoint of a module or a config')
  .option('--json', 'print the OpenRPC document')
  .addHelpText('after', examples('describe http://127.0.0.1:8080', 'describe math.ts --json > openrpc.json'))
  .action(async (source, flags) => (await import('./commands/describe.ts')).describe(source, flags));

const generate = program
  .command('generate')
  .description('write a handler or a typed client')
  .addHelpText('after', examples('generate handler GetUser', 'generate client http://127.0.0.1:8080 > client.ts'));

generate
  .command('handler')
  .description('add a handler to the folder that the config names')
  .argument('<name>', 'GetUser gives the method getUser, and users.GetUser gives users.getUser')
  .addHelpText('after', examples('generate handler GetUser'))
  .action(async (name) => (await import('./commands/scaffold.ts')).generateHandler(name));

withClientFlags(generate.command('client'))
  .description('print a typed TypeScript client for an OpenRPC document')
  .argument('<source>', 'a URL, an OpenRPC file, a module, a config file or a route table')
  .option('--endpoint <path>', 'which endpoint of a module or a config')
  .option('-o, --output <file>', 'write it to this file, replacing what is there')
  .addHelpText('after', examples('generate client http://127.0.0.1:8080 > client.ts', 'generate client openrpc.json'))
  .action(async (source, flags) => (await import('./commands/generate-client.ts')).generate(source, flags));

addDeadCommands(program, { examples, wholeNumber });

function withClientFlags(command: Command): Command {
  return command
    .addOption(new Option('--token <token>', 'a bearer token').env('TRUNKLINE_TOKEN'))
    .option('-H, --header <header>', '"name: value", sent as metadata; repeat it for more', collect)
    .option('--proxy <url>', 'an HTTP proxy for HTTP and WebSocket servers')
    .option('--timeout <ms>', 'how long a call may take; 0 for no limit (default: 30000)', wholeNumber(0));
}

function examples(...lines: string[]): string {
  return `\nExample:\n${lines.map((line) => `  $ trunkline ${line}`).join('\n')}`;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `Give a whole number, ${most < Infinity ? `${least} to ${most}` : `${least} or more`}.`,
    );
  };
}
