import type { Origin } from '../seam/transport.ts';
import type { ReplyWriter } from '../server/reply-writer.ts';
import { fits, pastLimit } from '../wire/limits.ts';
import { checkCall, type Params, VALUES } from '../wire/messages.ts';
import { transportError } from '../wire/transport-error.ts';

/** One notification for many peers. It is written once, however many there are. */
export class Broadcast {
  #plain: string | undefined;
  #rich: string | undefined;

  constructor(
    readonly method: string,
    readonly params: Params | undefined,
    readonly writer: ReplyWriter,
  ) {
    checkCall(method, params);
  }

  /** Its text for one peer, which is logged as sent. */
  textFor(origin: Origin, isRich: boolean): string {
    const { method, params } = this;
    const { codec, limits, log } = this.writer;
    if (isRich) this.#rich ??= this.#enriched();
    else this.#plain ??= codec.request(method, params, undefined);
    const text = (isRich ? this.#rich : this.#plain) ?? '';
    if (!fits(text, limits.maxMessageBytes)) {
      const address = origin.remote ?? 'the peer';
      throw transportError('TOO_LARGE', { method, address }, `the request ${pastLimit('maxMessageBytes', limits)}`);
    }
    const request = log && codec.envelope(method, params, undefined);
    log?.record({
      side: 'client',
      direction: 'NOTIFICATION',
      origin,
      method,
      id: undefined,
      sensitive: false,
      request,
    });
    return text;
  }

  #enriched(): string {
    const { plain, types } = this.writer.rich.flatten(this.params ?? null);
    checkCall(this.method, plain);
    return this.writer.codec.request(this.method, plain ?? undefined, undefined, { members: { [VALUES]: types } });
  }
}
