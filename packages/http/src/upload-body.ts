import { ByteStore } from '@trunkline/buffers';
import type { Body, Inflow, Meta, Origin, Receiver, RpcError } from '@trunkline/core';
import { LineReader } from '@trunkline/lines';
import { UPLOAD_BYTES, UPLOAD_LINES } from '@trunkline/statuses';
import { tooLarge } from './request-body.ts';
import type { Refusal, Route } from './site.ts';

/** A line is counted against the server's memory, and must keep moving, once this much of it has come. */
const LONG_LINE = 64 * 1024;

/** Whoever reads the body. */
export interface UploadCarrier {
  pause(paused: boolean): void;
  /** Starts the call. */
  dispatch(request: Body): Receiver | undefined;
  refuse(refusal: Refusal): void;
}

/** Whether a request with these headers is a call with an upload. */
export function isUpload(headers: Meta, route: Route): boolean {
  const type = headers['content-type'];
  return route.isJson && (type === UPLOAD_LINES || type === UPLOAD_BYTES);
}

/** Takes an upload's body apart: its first line is the request, and the rest is read only as the handler wants it. */
export class UploadBody {
  readonly isBare: boolean;
  readonly #route: Route;
  readonly #origin: Origin;
  readonly #carrier: UploadCarrier;
  readonly #lines: LineReader;
  /** Until the first line is whole. */
  #request: ByteStore | undefined = new ByteStore();
  #receiver: Receiver | undefined;
  /** What came before the handler first asked. `undefined` stands for the end. */
  #early: (Buffer | undefined)[] | undefined = [];
  #inflow: Inflow | undefined;
  #gathered = 0;
  #isWanted = true;
  #lacksRoom = false;
  #stopped = false;

  constructor(route: Route, origin: Origin, carrier: UploadCarrier) {
    this.isBare = origin.meta?.['content-type'] === UPLOAD_BYTES;
    this.#route = route;
    this.#origin = origin;
    this.#carrier = carrier;
    this.#lines = new LineReader(route.dispatcher.limits.maxMessageBytes, (line) => {
      this.#count(0);
      this.#receiver?.receive(line);
    });
    this.#inflow = this.#openInflow();
  }

  /** The next piece of the body, or `undefined` at its end. */
  push(chunk: Buffer | undefined): void {
    if (this.#stopped) return;
    if (this.#request) this.#readRequest(this.#request, chunk);
    else if (this.#early) this.#early.push(chunk);
    else if (this.isBare) this.#receiver?.receiveBytes?.(chunk);
    else if (chunk) this.#readLines(chunk);
    else this.#end();
  }

  pull(wanted: boolean): void {
    const early = this.#early ?? [];
    this.#early = undefined;
    this.#isWanted = wanted;
    this.#steer();
    for (const chunk of early) this.push(chunk);
  }

  /** The call has ended, and the rest is thrown away. */
  stop(): void {
    this.#stopped = true;
    this.#count(0);
    this.#carrier.pause(false);
  }

  #readRequest(store: ByteStore, chunk: Buffer | undefined): void {
    const end = chunk?.indexOf(0x0a) ?? 0;
    if (chunk) store.add(end < 0 ? chunk : chunk.subarray(0, end));
    if (store.length > this.#route.dispatcher.limits.maxMessageBytes) {
      this.#carrier.refuse(tooLarge(this.#route));
    } else if (end < 0) {
      this.#inflow?.grown(store.length);
    } else {
      this.#request = undefined;
      this.#isWanted = false;
      this.#count(0);
      this.#steer();
      if (!chunk || end + 1 < chunk.length) this.push(chunk?.subarray(end + 1));
      this.#receiver = this.#carrier.dispatch(store.takeText());
    }
  }

  #readLines(chunk: Buffer): void {
    this.#gathered += chunk.length;
    if (this.#lines.push(chunk)) this.#count(this.#gathered);
    else this.#cut(true);
  }

  #end(): void {
    this.#lines.end();
    this.#cut(false);
  }

  #cut(isTooLarge: boolean): void {
    this.stop();
    this.#receiver?.ended(isTooLarge);
  }

  #count(bytes: number): void {
    this.#gathered = bytes;
    if (bytes > LONG_LINE && !this.#stopped) {
      this.#inflow ??= this.#openInflow();
      this.#inflow.grown(bytes);
    } else {
      this.#inflow?.end();
      this.#inflow = undefined;
    }
  }

  #openInflow(): Inflow {
    return this.#route.dispatcher.inflow(this.#origin, {
      pause: (paused) => {
        this.#lacksRoom = paused;
        this.#steer();
      },
      heldBack: () => !this.#isWanted,
      drop: (error: RpcError) => (this.#request ? this.#carrier.refuse({ status: 408, error }) : this.#cut(false)),
    });
  }

  #steer(): void {
    this.#carrier.pause(!this.#stopped && (this.#lacksRoom || !this.#isWanted));
  }
}
