import {
  type Body,
  type ClientOptions,
  type Exchange,
  hidePassword,
  type Limits,
  type Meta,
  messageOf,
  type OutgoingUpload,
  pastLimit,
  type RequestLink,
  type SentRequest,
  type Transport,
} from '@trunkline/core';
import {
  assertReached,
  decodeText,
  foreignCharset,
  headOf,
  type StatusHead,
  TIMEOUT_HEADER,
  UPLOAD_BYTES,
  UPLOAD_LINES,
} from '@trunkline/statuses';
import { noAnswer } from './no-answer.ts';

const NEWLINE = 0x0a;
const MOST_GATHERED = 256 * 1024 * 1024;

/** How a client uses `fetch`. None of it applies to a WebSocket. */
export interface FetchOptions {
  /** Headers for every request. A call's own metadata of the same name wins. */
  headers?: Meta | undefined;
  /** `'include'` sends cookies to another origin too. Default `'same-origin'`. */
  credentials?: 'omit' | 'same-origin' | 'include' | undefined;
  /** Your own `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

/** Reaches an `http:` or `https:` URL through `fetch`. */
export function fetchTransport(
  { href, pathname, search }: URL,
  options: FetchOptions & Pick<ClientOptions, 'deadlines'>,
): Transport {
  const send = async (init: RequestInit): Promise<Response> => {
    try {
      return await (options.fetch ?? fetch)(href, { credentials: options.credentials, ...init });
    } catch (cause) {
      throw noAnswer(cause);
    }
  };
  return {
    name: 'http',
    address: hidePassword(href),
    carriesMeta: true,
    ownMeta: Object.keys(options.headers ?? {}).map((name) => name.toLowerCase()),
    open: (receiver, { limits }): RequestLink => ({
      request(body, exchange) {
        const headers = new Headers({ 'content-type': 'application/json' });
        for (const [name, value] of Object.entries({ ...options.headers, ...exchange.meta })) headers.set(name, value);
        const request = new FetchRequest(exchange, limits);
        const { timeLeft, upload } = exchange;
        if (options.deadlines && timeLeft < Infinity) headers.set(TIMEOUT_HEADER, `${Math.ceil(timeLeft)}`);
        const post = (content: Body | Blob): Promise<Response> =>
          send({ method: 'POST', headers, body: content, signal: request.signal });
        (upload ? asBlob(body, upload, headers).then(post) : post(body))
          .then((response) => request.read(response))
          // `fetch` never says whether the request left, so `UNREACHABLE` cannot be promised.
          .catch((cause: unknown) => exchange.fail('CONNECTION_LOST', cause));
        return request;
      },
      describe: (head) => ({ http: { method: 'POST', uri: hidePassword(pathname + search), status: head?.status } }),
      check: async (signal) => assertReached(headFor(await send({ method: 'HEAD', signal }))),
      close: () => receiver.closed(),
    }),
  };
}

/** A request with its upload, whole: a browser can stream a body only on HTTP/2, and cannot tell that beforehand. */
async function asBlob(request: Body, upload: OutgoingUpload, headers: Headers): Promise<Blob> {
  const file = upload.blob();
  const parts: (Body | Blob)[] = [request, '\n'];
  let room = MOST_GATHERED;
  for await (const message of file ? [] : upload.messages()) {
    room -= message.length;
    if (room < 0)
      throw new Error('the upload is too large to gather in a page. Give a Blob or a File, or use a WebSocket');
    parts.push(new Blob([message, '\n']));
  }
  if (file) parts.push(file);
  headers.set('content-type', file ? UPLOAD_BYTES : UPLOAD_LINES);
  upload.handedOver();
  return new Blob(parts);
}

/** `fetch` follows a redirect, but may turn the POST into a GET, so a failure says where it ended up. */
function headFor({ status, headers, redirected, url }: Response): StatusHead {
  const head = headOf(status, Object.fromEntries(headers), hidePassword);
  if (redirected) head.meaning = { ...head.meaning, hint: `It was redirected to ${JSON.stringify(hidePassword(url))}` };
  return head;
}

/** One request in flight: it reads the response, whole or a line at a time, and the client steers it. */
class FetchRequest implements SentRequest {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  readonly #exchange: Exchange;
  readonly #limits: Limits;
  /** The bytes of the message that is arriving. */
  #parts: Uint8Array[] = [];
  #size = 0;
  #paused = false;
  #resume: (() => void) | undefined;

  constructor(exchange: Exchange, limits: Limits) {
    this.#exchange = exchange;
    this.#limits = limits;
  }

  abort(): void {
    this.#controller.abort();
    this.pause(false);
  }

  pause(paused: boolean): void {
    this.#paused = paused;
    if (!paused) this.#resume?.();
  }

  async read(response: Response): Promise<void> {
    const head = headFor(response);
    const { contentType } = head;
    const byLine = this.#exchange.kind === 'stream' && contentType?.includes('ndjson');
    const reader = response.body?.getReader();
    for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
      let rest: Uint8Array = next.value;
      for (let end = byLine ? rest.indexOf(NEWLINE) : -1; end >= 0; end = rest.indexOf(NEWLINE)) {
        this.#add(rest.subarray(0, end));
        rest = rest.subarray(end + 1);
        const line = this.#take();
        // One byte is no message: it is the CR of a blank line.
        if (line.length > 1) this.#exchange.receive(line);
      }
      this.#add(rest);
      if (this.#paused) {
        await new Promise<void>((resolve) => {
          this.#resume = resolve;
        });
      }
    }
    this.#exchange.reply(this.#decode(this.#take(), head), head);
  }

  #decode(bytes: Uint8Array, { contentType, meaning }: StatusHead): Body {
    try {
      return decodeText(bytes, foreignCharset(contentType));
    } catch (error) {
      // Of any other response, the status and the start of the body say more.
      if (meaning.outcome === 'accepted' && this.#exchange.kind !== 'notification')
        this.#exchange.fail('BAD_RESPONSE', new Error(`its reply ${messageOf(error)}`));
      return bytes;
    }
  }

  #add(bytes: Uint8Array): void {
    this.#parts.push(bytes);
    this.#size += bytes.length;
    if (this.#size <= this.#limits.maxMessageBytes) return;
    this.#exchange.fail('BAD_RESPONSE', new Error(`its reply ${pastLimit('maxMessageBytes', this.#limits)}`));
    this.abort();
    this.signal.throwIfAborted();
  }

  #take(): Uint8Array {
    const whole = new Uint8Array(this.#size);
    for (const part of this.#parts.reverse()) {
      this.#size -= part.length;
      whole.set(part, this.#size);
    }
    this.#parts = [];
    return whole;
  }
}
