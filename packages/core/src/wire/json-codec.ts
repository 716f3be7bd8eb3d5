import { toBase64 } from './bytes.ts';
import { LONG, parseLong, stringifyLong } from './long-strings.ts';
import { controlMessage, type Id, ITEM, type Params } from './messages.ts';
import type { RpcError } from './rpc-error.ts';

/** A replacement for the global `JSON`, for example one that keeps BigInts. It must read and write JSON text. */
export interface Json {
  parse(text: string): unknown;
  stringify(value: unknown): string | undefined;
}

/** Writes JSON-RPC messages, each on one line. An id is given as its JSON text, so that every digit survives. */
export class JsonCodec {
  readonly #json: Json | undefined;
  readonly #members: object | undefined;
  /** Whether messages can be put together from text, which is about twice as fast as stringifying an envelope. */
  readonly #plain: boolean;
  /** Calls come in runs of one method, so how its requests open is kept. */
  #lastMethod: string | undefined;
  #opening = '';
  /** Looking for a long string would slow small values, so it is done only after a long one. */
  #lastWasLong = false;

  /** `members` are added to every request and reply. */
  constructor(json?: Json, members?: object) {
    this.#json = json;
    this.#members = members;
    this.#plain = !json && !members;
  }

  parse(text: string): unknown {
    if (this.#json) return this.#json.parse(text);
    return text.length < LONG ? JSON.parse(text) : parseLong(text);
  }

  /** A request as an object. */
  envelope(method: string, params: Params | undefined, id: Id | undefined, extras?: object) {
    return { jsonrpc: '2.0', ...this.#members, method, params, id, ...extras };
  }

  request(method: string, params: Params | undefined, id: Id | undefined, extras?: object): string {
    if (!this.#plain || extras || typeof id !== 'number' || !params) {
      return this.#stringify(this.envelope(method, params, id, extras));
    }
    if (method !== this.#lastMethod) {
      this.#opening = `{"jsonrpc":"2.0","method":${JSON.stringify(method)},"params":`;
      this.#lastMethod = method;
    }
    return `${this.#opening}${this.value(params)},"id":${id}}`;
  }

  result(value: unknown, idText: string): string {
    if (typeof value === 'function' || typeof value === 'symbol') throw new TypeError(`A ${typeof value} is not JSON`);
    if (!this.#plain) return this.#reply({ result: value ?? null }, idText);
    return `{"jsonrpc":"2.0","result":${this.value(value)},"id":${idText}}`;
  }

  error(error: RpcError, idText: string): string {
    const { code, message, data } = error;
    return this.#reply({ error: data === undefined ? { code, message } : { code, message, data } }, idText);
  }

  item(value: unknown, idText: string): string {
    if (value instanceof Uint8Array) return controlMessage(ITEM, idText, `,"bytes":"${toBase64(value)}"`);
    return controlMessage(ITEM, idText, `,"value":${this.value(value)}`);
  }

  value(value: unknown): string {
    // In JSON a raw line break is only ever indentation.
    if (this.#json) return this.#json.stringify(value)?.replaceAll('\n', ' ') ?? 'null';
    const text = (this.#lastWasLong ? stringifyLong(value) : JSON.stringify(value)) ?? 'null';
    this.#lastWasLong = text.length >= LONG;
    return text;
  }

  #reply(outcome: object, idText: string): string {
    return `${this.#stringify({ jsonrpc: '2.0', ...this.#members, ...outcome })
      .trimEnd()
      .slice(0, -1)},"id":${idText}}`;
  }

  #stringify(message: object): string {
    if (!this.#json) return this.value(message);
    return this.value(Object.fromEntries(Object.entries(message).filter(([, value]) => value !== undefined)));
  }
}
