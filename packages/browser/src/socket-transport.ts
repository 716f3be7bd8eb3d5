import { hidePassword, type Link, type Receiver, type Transport } from '@trunkline/core';
import { withParameter } from '@trunkline/statuses';
import { noAnswer } from './no-answer.ts';

/** With this much unsent, the link reports that it is full. */
const FULL_AT = 256 * 1024;
/** After a time-out, how long the server has to answer a ping before the link is given up. */
const PATIENCE = 10_000;

/** How a client uses a WebSocket. None of it applies to `fetch`. */
export interface SocketOptions {
  /** The subprotocols to offer, of which the server must take one. Default: none. */
  subprotocols?: readonly string[] | undefined;
  /** The query parameter in which each opening request carries a fresh `token`. Default: none. */
  handshakeToken?: string | undefined;
}

/** Reaches a `ws:` or `wss:` URL through the platform's WebSocket. */
export function socketTransport(url: URL, { subprotocols = [], handshakeToken }: SocketOptions = {}): Transport {
  if (handshakeToken && typeof handshakeToken !== 'string')
    throw new TypeError("A page cannot set a WebSocket's headers: give handshakeToken a query parameter's name");
  return {
    name: 'websocket',
    address: hidePassword(url.href),
    async open(receiver, { signal, limits, token }) {
      const href = handshakeToken && token ? withParameter(url.href, handshakeToken, await token()) : url.href;
      signal.throwIfAborted();
      return new Promise((resolve, reject) => {
        const socket = new WebSocket(href, [subprotocols].flat());
        socket.binaryType = 'arraybuffer';
        signal.addEventListener('abort', () => socket.close());
        socket.onerror = () => reject(noAnswer());
        socket.onopen = () => resolve(linkOver(socket, receiver, limits.maxMessageBytes));
      });
    },
  };
}

function linkOver(socket: WebSocket, receiver: Receiver, maxBytes: number): Link {
  let draining: ReturnType<typeof setInterval> | undefined;
  const closed = (cause?: Error): void => {
    clearInterval(draining);
    receiver.closed(cause);
  };
  // A page cannot cut a socket, and one whose peer is dead takes long to close, so this does not wait for it.
  const abandon = (cause?: Error): void => {
    socket.close();
    closed(cause);
  };
  socket.onmessage = ({ data }: { data: string | ArrayBuffer }) => {
    const body = typeof data === 'string' ? data : new Uint8Array(data);
    if (body.length * 3 > maxBytes && new Blob([data]).size > maxBytes) receiver.ended(true);
    else receiver.receive(body);
  };
  socket.onclose = ({ code, reason }) =>
    closed(code === 1000 ? undefined : new Error(`it closed with code ${code} ${JSON.stringify(reason)}`));
  return {
    delimited: true,
    send(text) {
      if (socket.readyState !== socket.OPEN) return true;
      socket.send(text);
      if (socket.bufferedAmount < FULL_AT) return true;
      // There is no event for a buffer that has emptied.
      draining ??= setInterval(() => {
        if (socket.bufferedAmount >= FULL_AT) return;
        clearInterval(draining);
        draining = undefined;
        receiver.drained();
      }, 10);
      return false;
    },
    // A page cannot stop reading. A stream's window still bounds what the server sends ahead.
    pause() {},
    close: (force) => (force ? abandon() : socket.close(1000)),
    unresponsive(silentFor) {
      if (silentFor >= PATIENCE) abandon(new Error(`it answered no ping for ${PATIENCE} ms`));
    },
  };
}
