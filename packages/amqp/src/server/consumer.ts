import { setMaxListeners } from 'node:events';
import { type AsyncScope, captureScope, type Dispatcher } from '@trunkline/core';
import type { Message } from 'amqplib';
import { queueExists } from '../broker/declare.ts';
import { BrokerFault } from '../broker/faults.ts';
import { Forwarder } from '../broker/forwarder.ts';
import type { Lease } from '../broker/lease.ts';
import type { Session } from '../broker/session.ts';
import { Header, SideQueue } from '../message-format.ts';
import { Acknowledger } from './acknowledger.ts';
import { CallerClocks } from './caller-clocks.ts';
import { CrashLedger } from './crash-ledger.ts';
import { Deliveries } from './deliveries.ts';
import { type FailureSettings, Failures } from './failures.ts';
import { HeldStreams } from './held-streams.ts';
import { Redeliveries } from './redeliveries.ts';
import { Replies } from './replies.ts';
import { Topology, type TopologySettings } from './topology.ts';

export interface ConsumerSettings extends TopologySettings, FailureSettings {
  readonly prefetch: number;
  readonly maxRedeliveries: number;
}

/** A server's work over one session: it consumes the queue, and puts together the parts that see each message to its end. */
export class Consumer {
  readonly #settings: ConsumerSettings;
  readonly #topology: Topology;
  readonly #acks: Acknowledger;
  readonly #replies: Replies;
  readonly #failures: Failures;
  readonly #redeliveries: Redeliveries;
  readonly #streams = new HeldStreams();
  readonly #clocks = new CallerClocks();
  readonly #stop = new AbortController();
  /** A shared connection delivers in the async context of whoever opened it. Handlers get this server's. */
  readonly #scope: AsyncScope = captureScope();
  /** Resolves when the broker has agreed to deliver no more. */
  #cancelled: Promise<unknown> | undefined;

  constructor(
    readonly session: Session,
    readonly incoming: Lease,
    readonly outgoing: Lease,
    dispatcher: Dispatcher,
    settings: ConsumerSettings,
  ) {
    const { signal: stopped } = this.#stop;
    const forwarder = new Forwarder(session);
    const topology = new Topology(incoming, forwarder, settings);
    const ledger = new CrashLedger(session, topology, settings.warn);
    const acks = new Acknowledger(incoming, (message) => ledger.clear(message));
    const replies = new Replies(outgoing, acks);
    const failures = new Failures(topology, forwarder, acks, settings, stopped);
    const deliveries = new Deliveries({
      queue: settings.queue,
      dispatcher,
      outgoing,
      acks,
      replies,
      failures,
      streams: this.#streams,
      stopped,
      giveBack: (message) => this.#giveBack(message),
      finished: () => this.#redeliveries.finished(),
    });
    this.#settings = settings;
    this.#topology = topology;
    this.#acks = acks;
    this.#replies = replies;
    this.#failures = failures;
    this.#redeliveries = new Redeliveries(topology, ledger, settings.maxRedeliveries, {
      mayStart: (message) => this.#mayStart(message),
      run: (message, deadline) => this.#scope.runInAsyncScope(deliveries.run, deliveries, message, deadline),
      giveUp: (message) => this.#scope.runInAsyncScope(deliveries.giveUp, deliveries, message),
      renew: (message, redeliveries) => this.#renew(message, redeliveries),
      settled: () => this.#settled(),
    });
    setMaxListeners(0, stopped);
    session.ended.then(() => {
      this.#stop.abort();
      this.#redeliveries.release();
      deliveries.abandon();
    });
  }

  async start(): Promise<this> {
    const { queue, prefetch, declare } = this.#settings;
    await this.#topology.declare();
    await this.#streams.open(this.session, this.incoming, this.outgoing, !declare);
    await this.#consumeSuspects();
    await this.#consume(queue, prefetch);
    return this;
  }

  /** Starts no more requests. Those that wait, or still arrive, go back to the queue. */
  stop(): void {
    const { queue } = this.#settings;
    this.#cancelled ??= Promise.allSettled(
      [queue, SideQueue.suspects(queue)].map((tag) => this.incoming.channel.cancel(tag)),
    );
    this.#stop.abort();
    this.#redeliveries.release();
  }

  async close(): Promise<void> {
    await Promise.all([this.#cancelled, this.#settled()]);
    await this.session.close();
  }

  async #consume(queue: string, prefetch: number): Promise<void> {
    if (this.#cancelled) return;
    const { channel } = this.incoming;
    const take = (message: Message | null): void => {
      if (message) {
        this.#acks.delivered(message);
        if (this.#mayStart(message)) this.#redeliveries.admit(message, this.#clocks.deadlineOf(message));
      } else {
        const resuming = queue === this.#settings.queue ? this.#resume() : this.#consumeSuspects();
        resuming.catch((cause) => this.session.destroy(cause));
      }
    };
    // Sent together, since a prefetch holds for whichever consumer comes next.
    await Promise.all([channel.prefetch(prefetch), channel.consume(queue, take, { consumerTag: queue })]);
  }

  async #consumeSuspects(): Promise<void> {
    const { queue, maxRedeliveries } = this.#settings;
    if (maxRedeliveries < Infinity && (await this.#topology.declareSuspects()))
      await this.#consume(SideQueue.suspects(queue), 1);
  }

  /** The broker has cancelled the consumer. If it deleted the queue, running calls can still be answered. */
  async #resume(): Promise<void> {
    const { queue, prefetch } = this.#settings;
    if (await queueExists(this.incoming, queue)) {
      // What this server holds has been handed to others, and must count as lost.
      throw new BrokerFault(
        'the broker cancelled the consumer. Did a handler outlast consumer_timeout?',
        undefined,
        'refusal',
      );
    }
    await this.#topology.declare();
    await this.#consume(queue, prefetch);
  }

  #mayStart(message: Message): boolean {
    if (this.#cancelled) this.#giveBack(message);
    return !this.#cancelled && this.session.usable;
  }

  /** Not before the cancel, or it would come straight back. */
  #giveBack(message: Message): void {
    this.#cancelled?.then(() => this.#acks.requeue(message));
  }

  async #renew(message: Message, redeliveries: number): Promise<boolean> {
    try {
      await this.#failures.sendBack(message, message.content, { [Header.Redeliveries]: redeliveries });
    } catch {
      return false;
    }
    this.#acks.ack(message);
    return true;
  }

  /** Under an alarm what was published cannot be vouched for, so that is not waited on. */
  async #settled(): Promise<void> {
    if (!this.session.blocked) await Promise.all([this.#replies.settled(), this.#failures.settled()]);
    this.#acks.flush();
    await this.incoming.roundTrip().catch(() => {});
  }
}
