export { narrow } from '@routelock/contracts'
export { createClient, send, urlOf } from './call/any-routes.ts'
export * from './common.ts'
