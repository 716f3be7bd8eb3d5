import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { Actor } from './actor.ts';
import { BROKER, deleteQueue } from './broker.ts';
import type { Setup } from './stack.ts';

export type Subject = Pick<Setup, 'transport' | 'stack' | 'variant'>;

/** A new client process and a new server process for one stack. */
export class Pair implements AsyncDisposable {
  readonly setup: Setup;
  readonly client: Actor;
  readonly #server: Actor | undefined;

  /** With `profiles`, each process leaves a CPU profile in a folder of its own there. */
  constructor(subject: Subject, purpose: string, profiles: string | undefined, serverFlags: string[] = []) {
    const { transport, stack, variant } = subject;
    const name = [transport, purpose, stack, variant].filter(Boolean).join('-');
    const profiling = (end: string): string[] =>
      profiles ? ['--cpu-prof', `--cpu-prof-dir=${join(profiles, `${name}-${end}`)}`] : [];
    this.setup = {
      transport,
      stack,
      variant,
      broker: BROKER,
      queue: `trunkline-bench-${randomUUID()}`,
      serverFlags: [...serverFlags, ...profiling('server')],
    };
    this.client = new Actor(`${name}-client`, profiling('client'));
    if (transport !== 'process') this.#server = new Actor(`${name}-server`, this.setup.serverFlags);
  }

  /** Resolves with the server's address. */
  async serve(): Promise<string> {
    return this.#server?.ask('serve', this.setup) ?? '';
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.client.stop();
    await this.#server?.stop();
    if (this.setup.transport === 'amqp') await deleteQueue(this.setup.queue);
  }
}
