import type { Socket } from 'node:net';
import type { Receiver, RpcError } from '@trunkline/core';
import { remoteOf } from '@trunkline/sockets';
import { isLoopback } from './origin-rule.ts';
import type { Peer } from './proxy-trust.ts';

/** How long a request on its way is still read. Closing with it unread would reset the socket, and lose the last word. */
const LINGER = 250;

/** What a server keeps for one HTTP connection. */
export class Connection implements Peer {
  readonly remote: string | undefined;
  readonly onLoopback: boolean;
  readonly onUnixSocket: boolean;
  readonly localPort: number | undefined;
  /** Requests that have not been answered. */
  active = 0;
  /** Why it takes no more requests. */
  closing: RpcError | undefined;
  /** Whether a response has told the caller so. */
  saidClose = false;
  /** Whether this server accepted it, and not an application that it is mounted in. */
  own = false;
  readonly #socket: Socket;
  #waiting: Set<Receiver> | undefined;

  constructor(socket: Socket) {
    this.#socket = socket;
    this.remote = remoteOf(socket);
    this.onLoopback = isLoopback(socket.localAddress);
    // A TCP socket has a local address for as long as it is open, even when its peer has gone.
    this.onUnixSocket = socket.localAddress === undefined && socket.destroyed === false;
    this.localPort = socket.localPort;
  }

  /** Tells `receiver` if the caller has left, or leaves before `finish`. */
  watch(receiver: Receiver): void {
    if (this.#socket.destroyed) {
      receiver.closed();
      return;
    }
    if (!this.#waiting) {
      const waiting = new Set<Receiver>();
      // A serverless adapter's stand-in for a socket has no events.
      this.#socket.once?.('close', () => {
        for (const each of waiting) each.closed();
      });
      this.#waiting = waiting;
    }
    this.#waiting.add(receiver);
  }

  finish(receiver: Receiver | undefined): void {
    if (receiver) this.#waiting?.delete(receiver);
    if (--this.active === 0 && this.closing) this.#hangUp(this.closing);
  }

  /** Closes it as soon as it is idle and its replies have left. */
  close(why: RpcError): void {
    this.closing ??= why;
    if (this.active === 0) this.#hangUp(why);
  }

  /** A request may be on its way. A 408 is HTTP's word that it was not taken, and a client with none on its way ignores it. */
  #hangUp({ code, message, ran, closing }: RpcError): void {
    if (this.saidClose || !this.#socket.writable) {
      this.#socket.destroySoon();
    } else {
      const body = JSON.stringify({ jsonrpc: '2.0', error: { code, message, ran, closing }, id: null });
      const headers = `connection: close\r\ncontent-type: application/json\r\ncontent-length: ${body.length}`;
      const word = `HTTP/1.1 408 Request Timeout\r\n${headers}\r\n\r\n${body}`;
      this.#socket.end(word, () => setTimeout(() => this.#socket.destroy(), LINGER).unref());
    }
    this.saidClose = true;
  }
}
