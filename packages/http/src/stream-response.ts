import type { HeaderMap } from './site.ts';

/** A default nginx would otherwise hold the items back, and read them faster than the caller does. */
export const STREAM_HEADERS: HeaderMap = { 'content-type': 'application/x-ndjson', 'x-accel-buffering': 'no' };

/** A stream's headers wait this long for its first item, so that one which fails at once still gets a status that says so. */
const HEADERS_AFTER = 1000;

/** Sends a blank line, which every reader skips, while a stream is quiet. Proxies cut a connection that stays silent. */
export class Heartbeat {
  /** Set whenever anything is sent. */
  spoke = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** An `interval` of 0 sends none. */
  constructor(interval: number, beat: () => void) {
    const tick = (): void => {
      this.#timer = setTimeout(tick, interval);
      if (!this.spoke) beat();
      this.spoke = false;
    };
    if (interval > 0) this.#timer = setTimeout(tick, Math.min(interval, HEADERS_AFTER));
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
