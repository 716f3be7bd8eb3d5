import { toBase64 } from './bytes.ts';
import { type Body, type Id, type Meta, type Params, SMALL, TIME_LEFT } from './messages.ts';

/** A replacement for the global `JSON`, for example one that keeps BigInts. It must read and write JSON text. */
export interface Json {
  parse(text: string): unknown;
  stringify(value: unknown): string | undefined;
}

/** What a request may carry beside the standard members. */
export interface Extras {
  readonly members?: object | undefined;
  readonly stream?: number | undefined;
  readonly meta?: Meta | undefined;
}

/** An error as it goes on the wire. */
export interface ErrorObject {
  code: number;
  message: string;
  data?: unknown;
  ran?: boolean | undefined;
  closing?: boolean | undefined;
  declared?: boolean | undefined;
}

/** Writes JSON-RPC messages, each on one line. A reply's id is given as its JSON text, so that every digit survives. */
export class JsonCodec {
  readonly #json: Json | undefined;
  readonly #builtIn: Json;
  readonly #members: object | undefined;
  /** Whether messages can be put together from text, which is about twice as fast as stringifying an envelope. */
  readonly #plain: boolean;
  /** Whether the user's `json` wraps what it writes, as superjson does. Nothing can then be spliced into its text. */
  readonly #wraps: boolean;
  /** Calls come in runs of one method and one token, so the text of the last is kept. */
  #lastMethod: string | undefined;
  #opening = '';
  #lastMeta: Meta | undefined;
  #metaText = '';
  /** The last request that was put together from text, and the same less its closing brace. */
  #lastRequest = '';
  #lastStem = '';

  /** `json` is the user's, and takes the place of `builtIn`. `members` are added to every request and reply. */
  constructor(builtIn: Json, json?: Json, members?: object) {
    this.#builtIn = builtIn;
    this.#json = json;
    this.#members = members;
    this.#plain = !json && !members;
    this.#wraps = json !== undefined && json.stringify({ jsonrpc: '2.0' })?.replace(/\s/g, '') !== '{"jsonrpc":"2.0"}';
  }

  parse(text: string): unknown {
    return (this.#json ?? this.#builtIn).parse(text);
  }

  /** A request as an object. */
  envelope(method: string, params: Params | undefined, id: Id | undefined, extras?: Extras): object {
    const { members, ...own } = extras ?? {};
    return { jsonrpc: '2.0', ...this.#members, method, params, id, ...members, ...own };
  }

  request(method: string, params: Params | undefined, id: Id | undefined, extras?: Extras): string {
    if (!this.#plain || extras?.members || extras?.stream || typeof id !== 'number' || !params)
      return this.#whole(this.envelope(method, params, id, extras));
    if (method !== this.#lastMethod) {
      this.#opening = `{"jsonrpc":"2.0","method":${JSON.stringify(method)},"params":`;
      this.#lastMethod = method;
    }
    if (extras?.meta !== this.#lastMeta) {
      this.#metaText = extras?.meta ? `,"meta":${JSON.stringify(extras.meta)}` : '';
      this.#lastMeta = extras?.meta;
    }
    const stem = `${this.#opening}${this.value(params)},"id":${id}${this.#metaText}`;
    if (stem.length >= SMALL) return `${stem}}`;
    this.#lastStem = stem;
    this.#lastRequest = `${stem}}`;
    return this.#lastRequest;
  }

  /** Adds to a request that this codec wrote how many milliseconds its caller will still wait, or null for no end. */
  withTimeLeft(request: string, timeLeft: number | null): string {
    if (this.#wraps) return this.value({ ...Object(this.parse(request)), [TIME_LEFT]: timeLeft });
    // To cut the brace off, a text that is still in pieces would have to be copied whole.
    const stem = request === this.#lastRequest ? this.#lastStem : request.slice(0, request.lastIndexOf('}'));
    return `${stem},"${TIME_LEFT}":${timeLeft}}`;
  }

  /** A cancel or a grant for the call with this id. */
  control(method: string, id: Id | undefined, count?: number): string {
    return this.aside(method, JSON.stringify(id), count === undefined ? undefined : { count });
  }

  /** A message about a call that is no item of it, such as a heartbeat. */
  aside(method: string, idText: string, more?: object): string {
    if (this.#wraps) return this.value({ jsonrpc: '2.0', method, params: { id: JSON.parse(idText), ...more } });
    return `{"jsonrpc":"2.0","method":"${method}","params":{"id":${idText}${more ? `,${JSON.stringify(more).slice(1, -1)}` : ''}}}`;
  }

  /** `more` are members to put beside it, as are those of `error` and `item`. */
  result(value: unknown, idText: string, more?: object): string {
    if (typeof value === 'function' || typeof value === 'symbol') throw new TypeError(`A ${typeof value} is not JSON`);
    if (!this.#plain) return this.#reply({ result: value ?? null, ...more }, idText);
    return `{"jsonrpc":"2.0","result":${this.value(value)}${this.#spliced(more)},"id":${idText}}`;
  }

  error({ code, message, data, ran, closing, declared }: ErrorObject, idText: string, more?: object): string {
    return this.#reply({ error: defined({ code, message, data, ran, closing, declared }), ...more }, idText);
  }

  /** A message of a stream or an upload, whose `params` name its call. Bytes go as base64, under their own name. */
  item(method: string, value: unknown, idText: string, more?: object): string {
    const bytes = value instanceof Uint8Array ? toBase64(value) : undefined;
    if (this.#wraps) {
      const params = {
        id: JSON.parse(idText),
        ...(bytes === undefined ? { value: value ?? null } : { bytes }),
        ...more,
      };
      return this.value({ jsonrpc: '2.0', method, params });
    }
    const member = bytes === undefined ? `"value":${this.value(value)}` : `"bytes":"${bytes}"`;
    return `{"jsonrpc":"2.0","method":"${method}","params":{"id":${idText},${member}${this.#spliced(more)}}}`;
  }

  /** Joins messages that this codec wrote. */
  batch(parts: Body[]): string {
    return this.#wraps ? this.value(parts.map((part) => this.parse(String(part)))) : `[${parts.join(',')}]`;
  }

  value(value: unknown): string {
    // In JSON a raw line break is only ever indentation.
    if (this.#json) return this.#json.stringify(value)?.replaceAll('\n', ' ') ?? 'null';
    return this.#builtIn.stringify(value) ?? 'null';
  }

  #spliced(members: object | undefined): string {
    const text = members && (this.#json ? this.#whole(members).trim() : JSON.stringify(members)).slice(1, -1);
    return text?.trim() ? `,${text}` : '';
  }

  #reply(outcome: object, idText: string): string {
    const reply = { jsonrpc: '2.0', ...this.#members, ...outcome };
    if (this.#wraps) return this.#whole({ ...reply, id: JSON.parse(idText) });
    return `${this.#whole(reply).trimEnd().slice(0, -1)},"id":${idText}}`;
  }

  #whole(message: object): string {
    return this.value(this.#json ? defined(message) : message);
  }
}

/** A user's `json` may keep `undefined`, which no member of a message may be. */
function defined(members: object): object {
  return Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined));
}
