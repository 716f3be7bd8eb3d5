import type { ServerProtocol } from '../seam/protocol.ts';
import { excerpt, toText } from '../wire/bytes.ts';
import { exactId, idOfUnparsed, sourceId } from '../wire/ids.ts';
import type { JsonCodec } from '../wire/json-codec.ts';
import { childrenOf, entriesOf, weigh } from '../wire/json-scan.ts';
import { fits, type Limits, limitError } from '../wire/limits.ts';
import { type Body, isRecord } from '../wire/messages.ts';
import { ErrorCode, invalidRequest, RpcError } from '../wire/rpc-error.ts';
import type { Admission } from './admission.ts';
import { BatchReply } from './batch-reply.ts';
import { applyDialect, type Dialect } from './dialect.ts';
import { readExtensions } from './extensions.ts';
import type { ReplyWriter } from './reply-writer.ts';
import { type Caller, ServerCall } from './server-call.ts';

/** What holding a call costs, beside its request. */
const OVERHEAD = 1024;

/** A message on its way through the reader. */
export interface Incoming {
  /** For a protocol. */
  readonly body: Body;
  /** It holds the ids that a number cannot. Empty for a protocol. */
  readonly text: string;
  /** About how much memory it takes once parsed. */
  readonly weight: number;
  /** A batch's entries, if some must be refused unparsed. */
  readonly entries: string[] | undefined;
  /** When it arrived, if that was not just now. */
  arrived: number;
  /** Set once it is parsed. */
  message: unknown;
}

/** An entry of a batch that was refused before it was parsed. */
class Unparsed {
  constructor(readonly idText: string | undefined) {}
}

/** The first stage: turns a message into calls, and answers what is no valid request. A batch entry is a call like any other. */
export class RequestReader {
  constructor(
    readonly admission: Admission,
    readonly writer: ReplyWriter,
    readonly codec: JsonCodec,
    readonly limits: Limits,
    readonly protocol: ServerProtocol | undefined,
    readonly dialect: Dialect | undefined,
  ) {}

  /** Weighs a message without parsing it. If it breaks a limit, it answers with the reason and returns nothing. */
  scan(body: Body, caller: Caller): Incoming | undefined {
    if (!fits(body, this.limits.maxMessageBytes)) {
      this.refuse(caller, limitError('maxMessageBytes', this.limits));
      return undefined;
    }
    if (this.protocol)
      return { body, text: '', weight: body.length * 3, entries: undefined, arrived: 0, message: undefined };
    let text: string;
    try {
      text = toText(body);
    } catch {
      this.refuse(caller, notValid('UTF-8'), excerpt(body));
      return undefined;
    }
    const weight = weigh(text, this.limits);
    if (typeof weight === 'number') return { body, text, weight, entries: undefined, arrived: 0, message: undefined };
    const entries = weight === 'maxDepth' ? entriesOf(text, this.limits.maxBatch) : undefined;
    const whole = entries && weigh(text, { maxDepth: Infinity, maxBatch: Infinity });
    if (typeof whole === 'number') return { body, text, weight: whole, entries, arrived: 0, message: undefined };
    this.writer.fail(new ServerCall(caller, undefined, idOfUnparsed(text)), limitError(weight, this.limits));
    return undefined;
  }

  /** Sets its `message`. If it cannot, it answers with the reason and returns false. */
  parse(incoming: Incoming, caller: Caller): boolean {
    const { body, text, entries } = incoming;
    try {
      if (this.protocol) incoming.message = this.#decode(this.protocol, body, caller);
      else incoming.message = entries ? entries.map((entry) => this.#parseEntry(entry)) : this.codec.parse(text);
      return true;
    } catch (error) {
      if (!this.protocol) this.refuse(caller, notValid('JSON'), excerpt(body));
      else this.refuse(caller, error instanceof RpcError ? error : new RpcError(ErrorCode.ParseError, 'Parse error'));
      return false;
    }
  }

  accept(incoming: Incoming, caller: Caller): void {
    const { message, text, weight, arrived } = incoming;
    if (!Array.isArray(message)) {
      this.#acceptRequest(message, text, weight, arrived, caller, undefined);
    } else if (message.length > this.limits.maxBatch) {
      this.refuse(caller, limitError('maxBatch', this.limits));
    } else if (message.length === 0 && !this.protocol) {
      this.refuse(caller, invalidRequest('the batch is empty'), message);
    } else {
      const batch = new BatchReply(this.limits.maxMessageBytes, message.length);
      const sources = message.some(hasInexactId) ? [...childrenOf(text)] : [];
      const share = Math.ceil(weight / message.length);
      for (const [at, entry] of message.entries())
        this.#acceptRequest(entry, sources[at] ?? '', share, arrived, caller, batch);
      this.writer.advance(batch, caller);
    }
  }

  /** Answers a whole message with `error`, and runs nothing. */
  refuse(caller: Caller, error: RpcError, request?: unknown): void {
    this.writer.fail(new ServerCall(caller, request, 'null'), error);
  }

  /** An entry is as deep as it would be alone, and fails alone. */
  #parseEntry(text: string): unknown {
    return typeof weigh(text, this.limits) === 'number' ? this.codec.parse(text) : new Unparsed(idOfUnparsed(text));
  }

  #decode(protocol: ServerProtocol, body: Body, caller: Caller): unknown {
    const label = caller.origin.meta?.['content-type'];
    // Text has been decoded by the host application, so its charset is no longer the one that it came in.
    const isText = typeof body === 'string';
    const contentType = isText ? `${label?.split(';')[0] ?? protocol.contentType}; charset=utf-8` : label;
    const bytes = isText ? new TextEncoder().encode(body) : body;
    return protocol.decodeRequest(bytes, { contentType, limits: this.limits });
  }

  #acceptRequest(
    request: unknown,
    source: string,
    weight: number,
    arrived: number,
    caller: Caller,
    batch: BatchReply | undefined,
  ): void {
    if (batch && request instanceof Unparsed) {
      this.writer.fail(new ServerCall(caller, undefined, request.idText, batch), limitError('maxDepth', this.limits));
      return;
    }
    if (this.dialect) applyDialect(request, this.dialect);
    const id = isRecord(request) ? request.id : undefined;
    // Empty if it cannot be an id.
    const idText = id === undefined ? undefined : (exactId(id) ?? sourceId(source, id) ?? '');
    const flaw = this.#flawOf(request, idText);
    const call = new ServerCall(caller, request, flaw ? idText || 'null' : idText, batch);
    call.size = weight + OVERHEAD;
    call.arrived = arrived;
    const problem =
      flaw ?? (isRecord(request) ? readExtensions(call, request, this.limits, this.writer.rich) : undefined);
    if (problem) this.writer.fail(call, typeof problem === 'string' ? invalidRequest(problem) : problem);
    else this.admission.admit(call);
  }

  #flawOf(request: unknown, idText: string | undefined): RpcError | string | undefined {
    if (this.protocol && request instanceof RpcError) return request;
    if (!isRecord(request)) return 'expected an object';
    if (idText === '') return '"id" must be a string, a number or null';
    if (!this.protocol && request.jsonrpc !== '2.0') return '"jsonrpc" must be "2.0"';
    if (typeof request.method !== 'string') return '"method" must be a string';
    if (request.params !== undefined && typeof request.params !== 'object')
      return '"params" must be an array or an object';
    return undefined;
  }
}

function notValid(what: string): RpcError {
  return new RpcError(ErrorCode.ParseError, `Parse error: the message is not valid ${what}`);
}

function hasInexactId(entry: unknown): boolean {
  return isRecord(entry) && entry.id !== undefined && typeof entry.id !== 'string' && !Number.isSafeInteger(entry.id);
}
