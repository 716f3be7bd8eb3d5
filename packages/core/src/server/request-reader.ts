import { messageOf } from '../runtime/thrown.ts';
import type { ServerProtocol } from '../seam/protocol.ts';
import { excerpt, toText } from '../wire/bytes.ts';
import { exactId, idOfUnparsed, sourceId } from '../wire/ids.ts';
import type { JsonCodec } from '../wire/json-codec.ts';
import { brokenLimit, childrenOf, entriesOf } from '../wire/json-scan.ts';
import { fits, type Limits, limitError } from '../wire/limits.ts';
import { type Body, isRecord, VALUES } from '../wire/messages.ts';
import { restore } from '../wire/rich-values.ts';
import { ErrorCode, invalidRequest, RpcError } from '../wire/rpc-error.ts';
import type { Admission } from './admission.ts';
import { BatchReply } from './batch-reply.ts';
import { applyDialect, type Dialect } from './dialect.ts';
import type { ReplyWriter } from './reply-writer.ts';
import { type Caller, ServerCall } from './server-call.ts';

/** What holding a request costs, beside its text. */
const OVERHEAD = 256;

/** A message, and its text, which holds the ids that a number cannot. */
export interface Parsed {
  message: unknown;
  text: string;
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

  read(body: Body, caller: Caller): void {
    if (!fits(body, this.limits.maxMessageBytes)) {
      this.refuse(caller, limitError('maxMessageBytes', this.limits));
      return;
    }
    const parsed = this.protocol ? this.#decode(this.protocol, body, caller) : this.parse(body, caller);
    if (parsed) this.accept(parsed, caller, body.length);
  }

  /** Reads a JSON message. If it cannot, it answers with the reason and returns nothing. */
  parse(body: Body, caller: Caller): Parsed | undefined {
    let text: string | undefined;
    try {
      text = toText(body);
      const limit = brokenLimit(text, this.limits);
      if (!limit) return { message: this.codec.parse(text), text };
      const entries = limit === 'maxDepth' ? entriesOf(text, this.limits.maxBatch) : undefined;
      if (entries) return { message: entries.map((entry) => this.#parseEntry(entry)), text };
      this.writer.fail(new ServerCall(caller, undefined, idOfUnparsed(text)), limitError(limit, this.limits));
    } catch {
      const why = `Parse error: the message is not valid ${text === undefined ? 'UTF-8' : 'JSON'}`;
      this.refuse(caller, new RpcError(ErrorCode.ParseError, why), excerpt(body));
    }
    return undefined;
  }

  accept({ message, text }: Parsed, caller: Caller, length = text.length): void {
    if (!Array.isArray(message)) {
      this.#acceptRequest(message, text, length, caller, undefined);
    } else if (message.length > this.limits.maxBatch) {
      this.refuse(caller, limitError('maxBatch', this.limits));
    } else if (message.length === 0 && !this.protocol) {
      this.refuse(caller, invalidRequest('the batch is empty'), message);
    } else {
      const batch = new BatchReply(this.limits.maxMessageBytes, message.length);
      const sources = message.some(hasInexactId) ? [...childrenOf(text)] : [];
      const share = Math.ceil(length / message.length);
      for (const [at, entry] of message.entries()) this.#acceptRequest(entry, sources[at] ?? '', share, caller, batch);
      this.writer.advance(batch, caller);
    }
  }

  /** Answers a whole message with `error`, and runs nothing. */
  refuse(caller: Caller, error: RpcError, request?: unknown): void {
    this.writer.fail(new ServerCall(caller, request, 'null'), error);
  }

  /** An entry is as deep as it would be alone, and fails alone. */
  #parseEntry(text: string): unknown {
    return brokenLimit(text, this.limits) ? new Unparsed(idOfUnparsed(text)) : this.codec.parse(text);
  }

  #decode(protocol: ServerProtocol, body: Body, caller: Caller): Parsed | undefined {
    const label = caller.origin.meta?.['content-type'];
    // Text has been decoded by the host application, so its charset is no longer the one that it came in.
    const isText = typeof body === 'string';
    const contentType = isText ? `${label?.split(';')[0] ?? protocol.contentType}; charset=utf-8` : label;
    try {
      const bytes = isText ? new TextEncoder().encode(body) : body;
      return { message: protocol.decodeRequest(bytes, { contentType, limits: this.limits }), text: '' };
    } catch (error) {
      this.refuse(caller, error instanceof RpcError ? error : new RpcError(ErrorCode.ParseError, 'Parse error'));
      return undefined;
    }
  }

  #acceptRequest(
    request: unknown,
    source: string,
    length: number,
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
    call.size = length + OVERHEAD;
    const problem = flaw ?? (isRecord(request) ? this.#readExtensions(call, request) : undefined);
    if (problem) this.writer.fail(call, typeof problem === 'string' ? invalidRequest(problem) : problem);
    else this.admission.admit(call);
  }

  /** Acts on Trunkline's own members of a request, and returns what is wrong with them. */
  #readExtensions(call: ServerCall, request: Record<string, unknown>): string | undefined {
    if (request[VALUES] === undefined) return undefined;
    call.rich = true;
    call.caller.askedRich = true;
    try {
      if (request.params) request.params = restore(request.params, request[VALUES], this.limits);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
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

function hasInexactId(entry: unknown): boolean {
  return isRecord(entry) && entry.id !== undefined && typeof entry.id !== 'string' && !Number.isSafeInteger(entry.id);
}
