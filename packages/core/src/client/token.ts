import type { Meta } from '../wire/messages.ts';
import { copyMeta } from '../wire/meta.ts';
import { didNotRun, sourceOf } from '../wire/received-error.ts';
import { ErrorCode, RpcError } from '../wire/rpc-error.ts';
import { outcomeOf, TransportError } from '../wire/transport-error.ts';
import type { ClientCall, Stage } from './client-call.ts';
import { type WaitHost, waitFor } from './wait.ts';

/** One answer of the user's function, and the same as metadata. */
interface Token {
  readonly text: string;
  readonly meta: Meta;
  /** Whether a link has been opened with it. */
  opened: boolean;
}

/** A client's bearer token. It is asked for once for all the calls that need it, and again when a server refuses it. */
export class TokenSource {
  readonly #ask: () => string | Promise<string>;
  readonly #listeners: ((token: string) => void)[] = [];
  #asking: Promise<Token> | undefined;
  #current: Token | undefined;
  /** Calls that wait for a token. Later ones must not overtake them. */
  #waiting = 0;

  constructor(token: string | (() => string | Promise<string>)) {
    this.#ask = typeof token === 'string' ? () => token : token;
  }

  /** Tells `listener` of the token that replaces a refused one, before any call is sent with it. */
  onRenewed(listener: (token: string) => void): void {
    this.#listeners.push(listener);
  }

  /** A token that no link has been opened with. */
  async forOpening(): Promise<string> {
    const token = this.#current?.opened === false ? this.#current : await this.#fetch();
    token.opened = true;
    this.#current = token;
    this.#asking = Promise.resolve(token);
    return token.text;
  }

  /** The stage that renews a refused token and sends the call once more. Unless links carry it, it adds it to each call. */
  stage(host: WaitHost, onLinks: boolean): Stage {
    return (next) => {
      const send = (call: ClientCall, meta: Meta | undefined, token: Token): Promise<unknown> => {
        if (!onLinks) call.meta = meta ? copyMeta(token.meta, { ...meta }) : token.meta;
        return next(call);
      };
      const sendOrRenew = (call: ClientCall, token: Token): Promise<unknown> => {
        const { meta } = call;
        return send(call, meta, token).catch(async (error: unknown) => {
          if (!isUnauthorised(error)) throw error;
          if (this.#current === token) [this.#current, this.#asking] = [undefined, undefined];
          if (mayHaveRun(error)) throw error;
          const fresh = await this.#obtain(call, host);
          // A link may hold an older token than the one that this call knew of.
          if (fresh.text === token.text && !onLinks) throw error;
          return send(call, meta, fresh);
        });
      };
      return (call) => {
        if (!onLinks && call.meta?.authorization !== undefined) return next(call);
        const expired = sourceOf(call.kind.subscription?.unauthorised);
        if (expired && (onLinks || expired.carried(this.#current?.meta.authorization)))
          [this.#current, this.#asking] = [undefined, undefined];
        if (this.#current && this.#waiting === 0) return sendOrRenew(call, this.#current);
        return this.#obtain(call, host).then((token) => sendOrRenew(call, token));
      };
    };
  }

  async #fetch(): Promise<Token> {
    const text = await this.#ask();
    return { text, meta: { authorization: `Bearer ${text}` }, opened: false };
  }

  async #obtain(call: ClientCall, host: WaitHost): Promise<Token> {
    this.#asking ??= this.#fetch();
    const asked = this.#asking;
    this.#waiting++;
    try {
      const token = await waitFor(call, host, () => asked);
      if (this.#asking === asked && this.#current !== token) {
        this.#current = token;
        for (const listener of this.#listeners) listener(token.text);
      }
      return token;
    } catch (error) {
      // The function failed, or outlasted a time-out and may never answer, so the next call asks again.
      if (this.#asking === asked && !this.#current && (error instanceof TransportError || !call.signal?.aborted))
        this.#asking = undefined;
      throw error;
    } finally {
      this.#waiting--;
    }
  }
}

/** Whether the server refused the token, by its error or by its transport's status. */
function isUnauthorised(error: unknown): error is RpcError | TransportError {
  if (error instanceof TransportError) return outcomeOf(error) === 'unauthorised';
  if (!(error instanceof RpcError)) return false;
  return error.code === ErrorCode.Unauthorised || sourceOf(error)?.outcome === 'unauthorised';
}

function mayHaveRun(error: RpcError | TransportError): boolean {
  if (!(error instanceof RpcError)) return false;
  return error.code === ErrorCode.Unauthorised ? !didNotRun(error) : error.ran === true;
}
