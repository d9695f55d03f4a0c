// The names that the main entry and `/compiled` have in common.
export type { Call } from './call/call.ts'
export type { Caller, Client, CreateClient } from './call/create-client.ts'
export type { CallOptions, ClientOptions, Middleware } from './call/options.ts'
export { routeOf } from './call/route-of.ts'
export type { Send } from './call/send.ts'
export type { UrlOf } from './call/url-of.ts'
export { type DeprecationNotice, onDeprecation } from './deprecation/on-deprecation.ts'
export { isRouteError } from './results/failure.ts'
export type {
  AnyFailure,
  ClientFailure,
  DeclaredFailure,
  InvalidRequest,
  InvalidResponse,
  NoResponse,
  RouteFailure,
  RouteResult,
  Success,
  SuccessBody,
  UndeclaredResponse,
} from './results/result.ts'
export { type PlainResult, toPlain, type WithoutStreams } from './results/to-plain.ts'
export type { WretchInstance } from './wretch/internals.ts'
