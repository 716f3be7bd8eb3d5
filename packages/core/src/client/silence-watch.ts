/** How many milliseconds a link may stay silent after a time-out before it is pinged, and then before it counts as dead. */
const BEFORE_PING = 1000;
const AFTER_PING = 2000;

/** Finds out whether a link has died without a word, as behind a firewall that forgot it. Any message shows that it has not. */
export class SilenceWatch {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly ping: () => void,
    readonly dead: () => void,
  ) {}

  /** A call timed out, and nothing has come since it left. */
  suspect(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = setTimeout(this.dead, AFTER_PING);
      this.ping();
    }, BEFORE_PING);
  }

  stop(): void {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
