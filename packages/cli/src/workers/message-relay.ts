// A protocol such as XML-RPC has values that JSON lacks, and reshapes calls after middleware has seen them. So its
// messages go to a worker whole, and the worker sends back the reply and what there is to log.
import { deserialize, serialize } from 'node:v8';
import {
  type AccessEvent,
  type AccessLog,
  type Body,
  Dispatcher,
  type DispatcherOptions,
  type Evaluator,
  hasToJson,
  RpcError,
  type ServerProtocol,
} from '@trunkline/core';
import { mapLeaves } from '../exact-json.ts';
import type { Part } from './parts.ts';

const MESSAGE = 'message';

type Carried = { text: string } | { base64: string };

interface Message {
  body: Carried;
  isLogged: boolean;
}

interface Answer {
  body: Carried;
  /** Each is a serialised `AccessEvent`, less what the listening process knows itself. */
  events: string[];
}

/** In the listening process: the options that make each message one call for a worker. */
export function relayingOptions({ evaluator, accessLog: log }: Part, protocol: ServerProtocol): DispatcherOptions {
  const isLogged = log?.enabled === true;
  return {
    validators: [],
    protocol: {
      contentType: protocol.contentType,
      decodeRequest: (body) => ({ method: MESSAGE, params: { body: pack(body), isLogged } satisfies Message, id: 1 }),
      encodeOutcome: (outcome, inBatch) =>
        'result' in outcome ? unpack((outcome.result as Answer).body) : protocol.encodeOutcome(outcome, inBatch),
      joinOutcomes: (parts) => protocol.joinOutcomes(parts),
    },
    accessLog: {
      enabled: isLogged,
      record(event) {
        for (const each of eventsBehind(event, evaluator)) log?.record(each);
      },
    },
  };
}

/** In a worker: answers those calls. */
export function messageAnswerer(part: Part): Evaluator {
  const { evaluator, protocol, middleware, validators, limits, onError, exposeErrors, discovery } = part;
  const options = { protocol, middleware, validators, limits, onError, exposeErrors, discovery };
  const logs = new WeakMap<object, string[]>();
  const accessLog: AccessLog = { enabled: true, record: (event) => logs.get(event.origin)?.push(packEvent(event)) };
  const plain = new Dispatcher(evaluator, options);
  const logged = new Dispatcher(evaluator, { ...options, accessLog });
  return {
    evaluate: (_, params, { transport, remote, meta, attributes, signal }) =>
      new Promise<Answer>((resolve) => {
        const { body, isLogged } = params as Message;
        const origin = { transport, remote, meta, attributes, exclusiveMeta: true };
        const events: string[] = [];
        logs.set(origin, events);
        // A reply is logged just after it is sent, which is still before this promise is read.
        const reply = (answer: Body = ''): void => resolve({ body: pack(answer), events });
        const exchange = (isLogged ? logged : plain).respond(unpack(body), { reply, abort: reply }, origin);
        signal.addEventListener('abort', () => exchange.closed());
      }),
  };
}

function eventsBehind(event: AccessEvent, evaluator: Evaluator): AccessEvent[] {
  if (event.method !== MESSAGE) return [event];
  if (event.direction === 'REQUEST') return [];
  // With no answer, nothing says which methods the body calls, or whether they are sensitive.
  if (event.error !== undefined) return [{ ...event, method: undefined, sensitive: true }];
  return (event.result as Answer).events.map((packed) => {
    const { error, ...rest } = deserialize(Buffer.from(packed, 'base64'));
    const declared = rest.method === undefined ? undefined : evaluator.lookup?.(rest.method);
    return {
      ...rest,
      declared,
      origin: event.origin,
      error: error && new RpcError(error.code, error.message, error.data),
    };
  });
}

function packEvent({ origin: _, declared: __, ...event }: AccessEvent): string {
  const plain = (leaf: unknown): unknown =>
    hasToJson(leaf) && !(leaf instanceof Date || leaf instanceof Uint8Array) ? leaf.toJSON() : leaf;
  try {
    return serialize(mapLeaves(event, plain)).toString('base64');
  } catch {
    const error = event.error instanceof RpcError ? { code: event.error.code, message: '' } : undefined;
    return serialize({ ...event, sensitive: true, request: undefined, result: undefined, error }).toString('base64');
  }
}

function pack(body: Body): Carried {
  return typeof body === 'string' ? { text: body } : { base64: Buffer.from(body).toString('base64') };
}

function unpack(body: Carried): Body {
  return 'text' in body ? body.text : Buffer.from(body.base64, 'base64');
}
