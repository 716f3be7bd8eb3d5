import type { Socket } from 'node:net';
import type { Receiver } from '@trunkline/core';
import { remoteOf } from '@trunkline/sockets';
import { isLoopback } from './origin-rule.ts';

/** What a server keeps for one HTTP connection. */
export class Connection {
  readonly remote: string | undefined;
  readonly onLoopback: boolean;
  /** Requests that have not been answered. */
  active = 0;
  closing = false;
  /** Whether this server accepted it, and not an application that it is mounted in. */
  own = false;
  readonly #socket: Socket;
  #waiting: Set<Receiver> | undefined;

  constructor(socket: Socket) {
    this.#socket = socket;
    this.remote = remoteOf(socket);
    this.onLoopback = isLoopback(socket.localAddress);
  }

  /** Tells `receiver` if the caller leaves before `finish`. */
  watch(receiver: Receiver): void {
    if (!this.#waiting) {
      const waiting = new Set<Receiver>();
      this.#socket.once('close', () => {
        for (const each of waiting) each.closed();
      });
      this.#waiting = waiting;
    }
    this.#waiting.add(receiver);
  }

  finish(receiver: Receiver | undefined): void {
    if (receiver) this.#waiting?.delete(receiver);
    if (--this.active === 0 && this.closing) this.#socket.destroySoon();
  }

  /** Closes it as soon as it is idle and its replies have left. */
  close(): void {
    this.closing = true;
    if (this.active === 0) this.#socket.destroySoon();
  }
}
