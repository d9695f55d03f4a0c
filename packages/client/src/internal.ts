// What `routelock verify` and the tools share with the client. It is not public API and may change in any release.

export { start } from './call/send.ts'
export { decodeResponse } from './results/decode-response.ts'
export { baseUrlOf, optionsOf } from './wretch/internals.ts'
