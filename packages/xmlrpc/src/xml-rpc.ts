import {
  type Body,
  checkOptions,
  ErrorCode,
  type Id,
  isRecord,
  limitError,
  type Outcome,
  type Protocol,
  RpcError,
  type RpcRequest,
} from '@trunkline/core';
import { MULTICALL, withIntrospection } from './introspection.ts';
import { type DoubleReader, readMessage } from './message-reader.ts';
import { type ParameterProcessor, paramsFor, toRequest } from './processors.ts';
import { escapeText, replaceForbidden, writeValue } from './value-writer.ts';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const APACHE_NAMESPACE = ' xmlns:ex="http://ws.apache.org/xmlrpc/namespaces/extensions"';
/** The customary XML-RPC code for an error of the application's own. */
const APPLICATION_ERROR = -32500;
/** The `Server` header of supervisord, which gives a multicall's results bare. */
const SUPERVISORD = /^Medusa\//;

/** What `xmlRpc` takes. */
export interface XmlRpcOptions {
  /** On a server: how calls are reshaped, by the `methodName` that callers send. */
  processors?: Readonly<Record<string, ParameterProcessor>> | undefined;
  /** Writes `ex:nil` and `ex:i8`, as Apache XML-RPC expects. Both spellings are always read. Default false. */
  apacheExtensions?: boolean | undefined;
  /** On a client: whether the server gives a multicall's results bare, and not each in an array of one. Default: found out. */
  bareMulticall?: boolean | undefined;
  /** @internal On a client: reads doubles in place of `Number`. The command keeps their digits with it. */
  readDouble?: DoubleReader | undefined;
}

/** XML-RPC, for the `protocol` option of an HTTP server, endpoint or client. */
export function xmlRpc(options: XmlRpcOptions = {}): Protocol {
  checkOptions('xmlRpc()', options, {
    processors: true,
    apacheExtensions: true,
    bareMulticall: true,
    readDouble: true,
  });
  const processors = new Map(Object.entries(options.processors ?? {}));
  const prefix = options.apacheExtensions ? 'ex:' : '';
  const namespace = options.apacheExtensions ? APACHE_NAMESPACE : '';
  const write = (value: unknown): string => writeValue(value, prefix);
  const call = (method: string, params: string): string =>
    `${DECLARATION}<methodCall${namespace}><methodName>${escapeText(method)}</methodName><params>${params}</params></methodCall>`;
  const response = (content: string): string => `${DECLARATION}<methodResponse${namespace}>${content}</methodResponse>`;

  const entryOf = (entry: unknown, at: number): RpcRequest | RpcError => {
    const { methodName, params = [] } = isRecord(entry) ? entry : {};
    if (typeof methodName !== 'string' || !Array.isArray(params)) {
      return invalid(`each entry of ${MULTICALL} must be a struct with a methodName and an array of params`);
    }
    if (methodName === MULTICALL) return invalid(`${MULTICALL} cannot be nested`);
    return toRequest(methodName, params, at + 1, processors.get(methodName));
  };

  /** The software that was last seen to give bare results. */
  let seenBare: string | undefined;
  /** A bare array of one looks like a wrapped result, so that alone shows nothing. */
  const areBare = (entries: unknown[], server = ''): boolean => {
    if (entries.some((entry) => !isFault(entry) && !isWrapped(entry))) seenBare = server;
    return seenBare === server || SUPERVISORD.test(server);
  };

  return {
    contentType: 'text/xml',

    decodeRequest(body, info) {
      const { method, values } = readMessage(body, 'methodCall', info);
      if (method !== MULTICALL) return toRequest(method, values, 1, processors.get(method));
      const [entries] = values;
      if (values.length !== 1 || !Array.isArray(entries)) throw invalid(`${MULTICALL} takes one array of calls`);
      if (entries.length > info.limits.maxBatch) throw limitError('maxBatch', info.limits);
      return entries.map(entryOf);
    },

    encodeOutcome(outcome, inBatch) {
      if ('result' in outcome) {
        return inBatch ? write([outcome.result]) : response(`<params><param>${write(outcome.result)}</param></params>`);
      }
      const fault = write({ faultCode: outcome.error.code, faultString: replaceForbidden(outcome.error.message) });
      return inBatch ? fault : response(`<fault>${fault}</fault>`);
    },

    joinOutcomes: (parts) => response(`<params>${arrayParam(parts)}</params>`),

    extend(evaluator) {
      const service = withIntrospection(evaluator, processors);
      return {
        lookup: (method) => evaluator.lookup?.(method),
        evaluate: (method, params, context) => service.evaluate(method, paramsFor(evaluator, method, params), context),
      };
    },

    encodeRequest({ method, params = [] }, inBatch) {
      const values: unknown[] = Array.isArray(params) ? params : [params];
      if (inBatch) return write({ methodName: method, params: values });
      let content = '';
      for (const value of values) content += `<param>${write(value)}</param>`;
      return call(method, content);
    },

    joinRequests: (parts) => call(MULTICALL, arrayParam(parts)),

    decodeOutcomes(body, info) {
      const { values, isFault: failed } = readMessage(body, 'methodResponse', info, options.readDouble);
      const { ids, batch } = info;
      // XML-RPC answers notifications too, but their sender asked not to hear.
      if (ids[0] === undefined) return [];
      const [result = null] = values;
      if (failed) return [{ id: null, error: errorOf(result) }];
      if (values.length > 1) throw new Error(`The response has ${values.length} params, not one`);
      if (!batch) return [{ id: ids[0], result }];
      if (!Array.isArray(result) || result.length !== ids.length) {
        throw new Error(`The result of ${MULTICALL} is not an array of ${ids.length} outcomes`);
      }
      const isBare = options.bareMulticall ?? areBare(result, info.server);
      return result.map((entry, at) => outcomeOf(entry, ids[at] ?? null, isBare));
    },
  };
}

function arrayParam(values: Body[]): string {
  return `<param><value><array><data>${values.join('')}</data></array></value></param>`;
}

function outcomeOf(entry: unknown, id: Id, isBare: boolean): Outcome {
  if (isFault(entry)) return { id, error: errorOf(entry) };
  if (isBare) return { id, result: entry };
  if (!isWrapped(entry)) throw new Error(`A result in ${MULTICALL} is not wrapped in an array of one`);
  return { id, result: entry[0] };
}

function isFault(entry: unknown): entry is Record<string, unknown> {
  return isRecord(entry) && entry.faultCode !== undefined;
}

function isWrapped(entry: unknown): entry is [unknown] {
  return Array.isArray(entry) && entry.length === 1;
}

/** Some servers put text in `faultCode`. The error's `data` then has the fault as it came. */
function errorOf(fault: unknown): RpcError {
  if (!isFault(fault)) throw new Error('The fault is not a struct with a faultCode');
  const { faultCode, faultString = '' } = fault;
  return /^-?\d{1,15}$/.test(String(faultCode))
    ? new RpcError(Number(faultCode), String(faultString))
    : new RpcError(APPLICATION_ERROR, String(faultString || faultCode), fault);
}

function invalid(why: string): RpcError {
  return new RpcError(ErrorCode.InvalidRequest, `Invalid request: ${why}`);
}
