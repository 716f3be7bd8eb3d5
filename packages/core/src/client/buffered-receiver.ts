import type { Receiver } from '../seam/transport.ts';
import type { Body } from '../wire/messages.ts';

/** The receiver that a transport is given. It keeps what arrives while the link is still opening. */
export class BufferedReceiver implements Receiver {
  target: Receiver | undefined;
  /** Resolves when the transport has reported the link closed. */
  readonly gone: Promise<void>;
  #markGone = (): void => {};
  readonly #early: ((target: Receiver) => void)[] = [];

  constructor() {
    this.gone = new Promise((resolve) => {
      this.#markGone = resolve;
    });
  }

  attach(target: Receiver): void {
    this.target = target;
    for (const replay of this.#early.splice(0)) replay(target);
  }

  receive(body: Body): void {
    if (this.target) this.target.receive(body);
    else this.#early.push((target) => target.receive(body));
  }

  drained(): void {
    this.target?.drained();
  }

  ended(tooLarge?: boolean): void {
    if (this.target) this.target.ended(tooLarge);
    else this.#early.push((target) => target.ended(tooLarge));
  }

  closed(cause?: unknown): void {
    this.#markGone();
    if (this.target) this.target.closed(cause);
    else this.#early.push((target) => target.closed(cause));
  }
}
