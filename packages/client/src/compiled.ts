export { createClient, send, urlOf } from './call/compiled-routes.ts'
export * from './common.ts'
