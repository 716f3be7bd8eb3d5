export type * from './call/api-types.ts';
export type {
  CallOptions,
  StreamOptions,
  SubscribeOptions,
  SubscriptionState,
  UploadSource,
} from './call/call-options.ts';
export { type Channel, type ClientEvents, ClientStub, type ConnectionEvent, type Report } from './call/client-stub.ts';
export type { Attributes, Upload } from './call/context.ts';
export type { ApiInfo, Call, CallContext, Evaluator, MethodFacts } from './call/evaluator.ts';
export { isEvaluator } from './call/evaluator.ts';
export { jsonSchemaOf } from './call/json-schema.ts';
export { fitsName } from './call/method-name.ts';
export { interceptWithin, type Middleware } from './call/middleware.ts';
export { discardProducer, guardProducer, openProducer } from './call/producers.ts';
export type { Subscription } from './call/subscription.ts';
export { type StreamEnd, tapStream, watchStream } from './call/tap-stream.ts';
export { type Tracked, tracked } from './call/tracked.ts';
export { CLIENT_OPTIONS, type ClientOptions, type ProtocolClientOptions, type RetryOptions } from './client/options.ts';
export { Client, type PeerContext } from './duplex/client.ts';
export { type ClientConstructor, clientClass } from './duplex/client-class.ts';
export { type ConnectionCheck, type NewConnection, runCheck } from './duplex/connection-check.ts';
export { type BroadcastOptions, LinkServer } from './duplex/link-server.ts';
export type { PeerDescription } from './duplex/peer.ts';
export { hidePassword, parseUrl } from './runtime/address.ts';
export { type AsyncScope, captureScope } from './runtime/async-scope.ts';
export { isAsyncIterable, isThenable } from './runtime/async-values.ts';
export { shield } from './runtime/emitter.ts';
export {
  checkClientOptions,
  checkOptions,
  type OptionNames,
  pickOptions,
  refuseTypos,
  warnOnce,
} from './runtime/option-typos.ts';
export { asError, isError, messageOf } from './runtime/thrown.ts';
export { backoff, DEFAULT_TIMEOUT, nextTurn, sleep } from './runtime/timing.ts';
export type { AccessEvent, AccessLog } from './seam/access-log.ts';
export type { ClientProtocol, DecodeInfo, Outcome, Protocol, ServerProtocol } from './seam/protocol.ts';
export type {
  Exchange,
  Inflow,
  Link,
  OpenOptions,
  Origin,
  Outflow,
  OutgoingUpload,
  Receiver,
  RequestLink,
  Responder,
  ResponseHead,
  SentRequest,
  Transport,
} from './seam/transport.ts';
export type { Dialect } from './server/dialect.ts';
export { discoverable } from './server/discovery.ts';
export { Dispatcher } from './server/dispatcher.ts';
export type { ServerStats } from './server/load.ts';
export { type DispatcherOptions, SERVER_OPTIONS, type ServerOptions, type Validator } from './server/options.ts';
export { type RateLimitOptions, rateLimit } from './server/rate-limit.ts';
export { type CloseOptions, Server, type ServerEvents } from './server/server.ts';
export type { Json } from './wire/json-codec.ts';
export { atLeast, type Limits, limitError, pastLimit } from './wire/limits.ts';
export {
  type Body,
  type Delivery,
  hasToJson,
  type Id,
  isRecord,
  type Meta,
  type Params,
  type RpcRequest,
} from './wire/messages.ts';
export { GAPS } from './wire/meta.ts';
export { ErrorCode, RpcError } from './wire/rpc-error.ts';
export { TransportError, type TransportErrorCode } from './wire/transport-error.ts';
