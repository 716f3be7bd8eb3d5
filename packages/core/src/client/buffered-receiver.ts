import type { Receiver } from '../seam/transport.ts';
import type { Body } from '../wire/messages.ts';
import type { Channel } from './connection.ts';

/** The receiver that a transport is given. It keeps what arrives while the link is still opening. */
export class Inlet implements Receiver {
  channel: Channel | undefined;
  /** Resolves when the transport has reported the link closed. */
  readonly gone: Promise<void>;
  #markGone = (): void => {};
  readonly #early: ((channel: Channel) => void)[] = [];

  constructor() {
    this.gone = new Promise((resolve) => {
      this.#markGone = resolve;
    });
  }

  attach(channel: Channel): void {
    this.channel = channel;
    for (const replay of this.#early.splice(0)) replay(channel);
  }

  receive(body: Body): void {
    if (this.channel) this.channel.receive(body);
    else this.#early.push((channel) => channel.receive(body));
  }

  drained(): void {
    this.channel?.drained();
  }

  ended(tooLarge?: boolean): void {
    if (this.channel) this.channel.ended(tooLarge);
    else this.#early.push((channel) => channel.ended(tooLarge));
  }

  closed(cause?: unknown): void {
    this.#markGone();
    if (this.channel) this.channel.closed(cause);
    else this.#early.push((channel) => channel.closed(cause));
  }
}
