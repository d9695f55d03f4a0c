// What @routelock/mock needs. It is not public API and may change in any release.

export { splitTarget, type Target, underBasePath } from './adapters/target.ts'
export { headerLines, WebRequest } from './adapters/web-request.ts'
export { answerAny } from './pipeline.ts'
export { type Internal, runtimeOf } from './service/implement.ts'
