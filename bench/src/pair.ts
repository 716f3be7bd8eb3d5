import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Actor } from './actor.ts';
import { BROKER, deleteQueue } from './broker.ts';
import type { Setup } from './stack.ts';

export type Subject = Pick<Setup, 'transport' | 'stack'> & Partial<Pick<Setup, 'variant' | 'serverFlags'>>;

/** A new client process and a new server process for one stack. */
export class Pair implements AsyncDisposable {
  readonly setup: Setup;
  readonly client: Actor;
  readonly #server: Actor | undefined;
  readonly #name: string;
  readonly #isProfiled: boolean;
  #bystander: Actor | undefined;

  /** With `profiles`, each process leaves a CPU profile in a folder of its own there. */
  constructor(subject: Subject, purpose: string, profiles: string | undefined) {
    const { transport, stack, variant = {}, serverFlags = [] } = subject;
    const traits = Object.entries(variant).flatMap(([key, value]) => (value === true ? key : [key, value]));
    const name = [transport, purpose, stack, ...traits].join('-');
    const profiling = (end: string): string[] =>
      profiles ? ['--cpu-prof', `--cpu-prof-dir=${join(profiles, `${name}-${end}`)}`] : [];
    const id = `trunkline-bench-${randomUUID()}`;
    this.setup = {
      transport,
      stack,
      variant,
      broker: BROKER,
      queue: id,
      folder: join(tmpdir(), id),
      serverFlags: [...serverFlags, ...profiling('server')],
    };
    this.#name = name;
    this.#isProfiled = profiles !== undefined;
    this.client = new Actor(`${name}-client`, profiling('client'));
    if (transport !== 'process') this.#server = new Actor(`${name}-server`, this.setup.serverFlags);
  }

  /** A third process, for load that must not weigh on the measured client. */
  get bystander(): Actor {
    this.#bystander ??= new Actor(`${this.#name}-bystander`, []);
    return this.#bystander;
  }

  /** Resolves with the server's address. */
  async serve(): Promise<string> {
    return this.#server?.ask('serve', this.setup) ?? '';
  }

  async [Symbol.asyncDispose](): Promise<void> {
    const hasLostLoad = this.#bystander?.hasExited;
    await Promise.all([this.client.stop(), this.#bystander?.stop()]);
    // An overloaded server may have a long backlog, which only a profile is worth waiting for.
    await this.#server?.stop(this.#isProfiled ? undefined : 100);
    if (this.setup.transport === 'amqp') await deleteQueue(this.setup.queue);
    rmSync(this.setup.folder, { recursive: true, force: true });
    if (hasLostLoad) throw new Error(`${this.#name}-bystander exited before the measurement was over`);
  }
}
