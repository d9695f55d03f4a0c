export type { AdapterArguments, BasePath } from './adapters/options.ts'
export type { Limits } from './request/limits.ts'
export {
  type AnyReply,
  defineGuard,
  type Guard,
  type GuardInput,
  type NoContext,
  needsContext,
} from './service/guard.ts'
export { guarded, type Handler, type HandlerInput, type Handlers } from './service/handler.ts'
export { implement, type RouteRequest, type Service, type ServiceOptions } from './service/implement.ts'
