export type { Call } from './call.ts'
export { type Caller, type Client, createClient } from './create-client.ts'
export { isRouteError } from './failure.ts'
export { type DeprecationNotice, onDeprecation } from './on-deprecation.ts'
export type { CallOptions, ClientOptions, Middleware } from './options.ts'
export type {
  AnyFailure,
  DeclaredFailure,
  InvalidRequest,
  InvalidResponse,
  NoResponse,
  RouteFailure,
  RouteResult,
  Success,
  SuccessBody,
  UndeclaredResponse,
} from './result.ts'
export { routeOf } from './route-of.ts'
export { send } from './send.ts'
export { urlOf } from './url-of.ts'
export type { WretchInstance } from './wretch-internals.ts'
