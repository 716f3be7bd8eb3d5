export { type ArgumentResolver, arg } from './arg.ts';
export { type BearerAuthOptions, bearerAuth } from './bearer-auth.ts';
export { isRouter } from './collect.ts';
export { type RpcServiceOptions, rpcMethod, rpcService } from './decorators.ts';
export { type DiscoverOptions, discover } from './discover.ts';
export type { CallOutcome } from './events.ts';
export { type ExtendedResult, extendedResult } from './extended-result.ts';
export type { Guard } from './guard.ts';
export type { ParamIssue } from './issues.ts';
export {
  type ImportEntry,
  type LoadRoutesOptions,
  loadRoutes,
  type RouteEntry,
  type RouteTable,
} from './load-routes.ts';
export { type Method, type MethodBuilder, type MethodContext, method } from './method.ts';
export type { MethodOptions } from './method-options.ts';
export { type Normaliser, normaliser } from './normaliser.ts';
export type { DeclaredError, MethodRecord, RouterEvents } from './record.ts';
export { type Handler, type MethodSource, type Methods, type Router, type RouterOptions, router } from './router.ts';
export { type ServiceOptions, service } from './service.ts';
