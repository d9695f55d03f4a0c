export { createClient, narrow, send, urlOf } from './call/compiled-routes.ts'
export * from './common.ts'
