export { defineGuard, type Guard, type GuardInput, type NoContext, needsContext } from './guard.ts'
export { guarded, type Handler, type HandlerInput, type Handlers } from './handler.ts'
export { implement, type RouteRequest, type Service, type ServiceOptions } from './implement.ts'
export type { Limits } from './limits.ts'
