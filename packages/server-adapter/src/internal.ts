// What @routelock/mock needs. It is not public API and may change in any release.
export { runtimeOf } from './implement.ts'
export { underBasePath } from './transport.ts'
