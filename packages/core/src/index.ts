export type { AccessEvent, AccessLog } from './access-log.ts';
export { hidePassword, parseUrl } from './address.ts';
export { isAsyncIterable, isThenable } from './async-values.ts';
export type {
  ApiProxy,
  BatchEntry,
  BatchOutcome,
  MethodName,
  MethodsOf,
  Typed,
  UntypedApi,
} from './client/api-types.ts';
export { Client } from './client/client.ts';
export type {
  CallOptions,
  ClientEvents,
  ClientOptions,
  ConnectionEvent,
  ProtocolClientOptions,
  RetryOptions,
  StreamOptions,
} from './client/options.ts';
export { shield } from './emitter.ts';
export type { ApiInfo, Attributes, Call, CallContext, Evaluator, PeerContext } from './evaluator.ts';
export { isEvaluator } from './evaluator.ts';
export { jsonSchemaOf } from './json-schema.ts';
export { atLeast, type Limits, limitError, pastLimit } from './limits.ts';
export { type Body, hasToJson, type Id, isRecord, type Meta, type Params, type RpcRequest } from './messages.ts';
export type { Middleware } from './middleware.ts';
export { refuseTypos } from './option-typos.ts';
export { discardProducer, guardProducer, openProducer } from './producers.ts';
export type { ClientProtocol, DecodeInfo, Outcome, Protocol, ServerProtocol } from './protocol.ts';
export { ErrorCode, RpcError } from './rpc-error.ts';
export { Dispatcher, type DispatcherOptions } from './server/dispatcher.ts';
export type { Dialect, ServerOptions, Validator } from './server/options.ts';
export { type RateLimitOptions, rateLimit } from './server/rate-limit.ts';
export { type CloseOptions, LinkServer, Server, type ServerEvents } from './server/server.ts';
export { asError, messageOf } from './thrown.ts';
export { backoff, DEFAULT_TIMEOUT, sleep } from './timing.ts';
export type {
  Exchange,
  Link,
  OpenOptions,
  Origin,
  Receiver,
  RequestLink,
  Responder,
  ResponseHead,
  SentRequest,
  Transport,
} from './transport.ts';
export { TransportError, type TransportErrorCode } from './transport-error.ts';
export type { Json } from './wire/json-codec.ts';
