// What @routelock/mock needs. It is not public API and may change in any release.

export { underBasePath } from './adapters/target.ts'
export { type Internal, runtimeOf } from './service/implement.ts'
