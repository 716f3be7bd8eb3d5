import type { Socket } from 'node:net';
import type { Limits, Link, Receiver } from '@trunkline/core';
import { progressOf } from '@trunkline/sockets';
import type { WebSocket } from 'ws';

const NORMAL = 1000;
const TOO_BIG = 1009;
/** With this much unwritten, the link reports that it is full. */
const FULL_AT = 256 * 1024;
/** Held frames are written early at this many, so that the peer can work while this side still does. */
const MOST_HELD = 64;
const CONTROL_FRAMES = 256;
/** How many milliseconds a peer has to answer a close, once all has been written. */
const LINGER = 1000;
const SILENT_PINGS = 3;

/** Past `maxPayload`, ws hangs up at once. This subclass reports it and stays open, so that the sender can be told why. */
export function patient(Base: typeof WebSocket): typeof WebSocket {
  return class extends Base {
    override close(code?: number, reason?: string | Buffer): void {
      // The echo of a peer's own 1009 always has a reason, if only an empty one.
      if (code === TOO_BIG && reason === undefined) this.emit('too-large');
      else super.close(code, reason);
    }
  };
}

/** Settings for ws at both ends. Compression would queue messages where the socket's backpressure cannot see them. */
export function settingsFor({ maxMessageBytes }: Limits): { maxPayload: number; perMessageDeflate: false } {
  return { maxPayload: Math.min(maxMessageBytes, 2 ** 31 - 1), perMessageDeflate: false };
}

/** Makes an open WebSocket a link, and reports to the receiver that `attach` gives for it. */
export function linkOver(ws: WebSocket, socket: Socket, keepAlive: number, attach: (link: Link) => Receiver): Link {
  let closeCode = NORMAL;
  let cause: Error | undefined;
  /** Frames that wait to leave in one write. */
  let held = 0;
  let lingering: ReturnType<typeof setInterval> | undefined;
  /** About how much has come since the last whole frame. */
  let gathered = 0;
  const flush = (): void => {
    if (held > 0) socket.uncork();
    held = 0;
  };
  const link: Link = {
    delimited: true,
    mayGoSilent: true,
    send(text) {
      if (held++ === 0) {
        socket.cork();
        process.nextTick(flush);
      }
      // Text that may have to wait does so off the heap.
      if (socket.writableLength < FULL_AT && text.length < FULL_AT) ws.send(text);
      else ws.send(Buffer.from(text), { binary: false });
      if (held >= MOST_HELD || socket.writableLength >= FULL_AT) flush();
      return socket.writableLength < FULL_AT || !socket.writableNeedDrain;
    },
    flush,
    progress: () => progressOf(socket),
    pause: (paused) => (paused ? ws.pause() : ws.resume()),
    close(force) {
      flush();
      if (force) return ws.terminate();
      ws.removeAllListeners('message').resume();
      ws.close(closeCode, '');
      // ws would wait half a minute for a dead peer's answer.
      lingering ??= setInterval(() => socket.writableLength === 0 && ws.terminate(), LINGER).unref();
    },
  };
  const receiver = attach(link);
  socket.on('drain', () => receiver.drained());
  ws.on('message', (data: Buffer, isBinary) => {
    gathered = -1;
    receiver.receive(isBinary ? data : data.toString());
  });
  // This hears each chunk after ws has. Pings and pongs are small, and are not counted.
  socket.on('data', (chunk: Buffer) => {
    gathered = gathered < 0 ? 0 : gathered + (gathered > 0 || chunk.length > CONTROL_FRAMES ? chunk.length : 0);
    if (gathered > 0) receiver.gathering?.(gathered);
  });
  ws.on('too-large', () => {
    closeCode = TOO_BIG;
    receiver.ended(true);
  });
  ws.on('error', (error) => {
    cause ??= error;
  });
  ws.on('close', (code, reason) => {
    clearInterval(lingering);
    if (code !== NORMAL) cause ??= new Error(`it closed with code ${code} ${JSON.stringify(String(reason))}`);
    receiver.closed(cause);
  });
  if (keepAlive > 0) watch(ws, socket, keepAlive);
  return link;
}

/** Pings, and drops a peer from which no byte comes. While this side is not reading, silence proves nothing. */
function watch(ws: WebSocket, socket: Socket, interval: number): void {
  let read = socket.bytesRead;
  let unanswered = 0;
  const beat = (): void => {
    if (socket.bytesRead > read || ws.isPaused) unanswered = 0;
    read = socket.bytesRead;
    if (unanswered++ < SILENT_PINGS) {
      ws.ping();
    } else {
      ws.emit('error', new Error(`it answered none of ${SILENT_PINGS} pings, ${interval} ms apart`));
      ws.terminate();
    }
  };
  const timer = setInterval(beat, Math.min(interval, 2 ** 31 - 1));
  ws.on('close', () => clearInterval(timer));
}
