import type { DeadLetter } from '@trunkline/amqp';
import type { Command } from 'commander';

interface DeadFlags {
  from?: string;
  method?: string;
  limit?: number;
}

/** What the program's commands share. */
export interface CommandHelpers {
  examples(...lines: string[]): string;
  wholeNumber(least: number): (text: string) => number;
}

const URL_EXAMPLE = "'amqp://127.0.0.1?queue=billing'";

/** Adds `dead list` and `dead replay`. The transport is loaded only when one of them runs. */
export function addDeadCommands(program: Command, { examples, wholeNumber }: CommandHelpers): void {
  const dead = program
    .command('dead')
    .description("list or replay a RabbitMQ queue's dead letters")
    .addHelpText('after', examples(`dead list ${URL_EXAMPLE}`, `dead replay ${URL_EXAMPLE}`));
  const add = (name: string, description: string): Command =>
    dead
      .command(name)
      .description(description)
      .argument('<url>', "the server's URL, with its ?queue=")
      .option('--method <name>', 'only those of this method')
      .option('--limit <count>', 'at most this many, oldest first', wholeNumber(1))
      .option('--from <queue>', 'where a dead-letter exchange puts them (default: <queue>.dead)')
      .addHelpText('after', examples(`dead ${name} ${URL_EXAMPLE} --method order.created`));
  add('list', 'print each dead letter and its error as NDJSON, and leave it where it is').action(list);
  add('replay', 'send the dead letters back to their queue, to be tried afresh').action(replay);
}

async function list(url: string, flags: DeadFlags): Promise<void> {
  const [{ readDeadLetters }, { printNdjson }] = await Promise.all([
    import('@trunkline/amqp'),
    import('../print-ndjson.ts'),
  ]);
  await printNdjson(lines(readDeadLetters({ url, ...flags })));
}

async function* lines(letters: AsyncIterable<DeadLetter>): AsyncGenerator<object> {
  for await (const { time, ...rest } of letters) yield { time: time?.toJSON(), ...rest };
}

async function replay(url: string, flags: DeadFlags): Promise<void> {
  const count = await (await import('@trunkline/amqp')).replayDeadLetters({ url, ...flags });
  process.stdout.write(`Replayed ${count} dead letter${count === 1 ? '' : 's'}.\n`);
}
