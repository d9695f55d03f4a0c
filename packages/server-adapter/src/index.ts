export type { Cors, CorsOptions } from './adapters/cors.ts'
export type { AdapterArguments, BasePath, Forwarding, SelfContained } from './adapters/options.ts'
export { type CookieAttributes, setCookies } from './reply/set-cookies.ts'
export type { StoredReply } from './reply/stored-reply.ts'
export type { Limits } from './request/limits.ts'
export {
  type AddedHeaders,
  type AnyReply,
  defineGuard,
  type Guard,
  type GuardInput,
  type NoContext,
  needsContext,
} from './service/guard.ts'
export { guarded, type Surroundings } from './service/guarded.ts'
export type { Handler, HandlerInput, Handlers } from './service/handler.ts'
export { implement, type RouteRequest, type Service, type ServiceOptions } from './service/implement.ts'
export { defineMiddleware, type Next, type ValidatedReply } from './service/middleware.ts'
export { enforceSecurity, type SecurityGuard } from './service/security.ts'
