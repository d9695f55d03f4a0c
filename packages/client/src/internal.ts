// What `routelock verify` shares with the client. It is not public API and may change in any release.

export { declaredFor } from './declared-for.ts'
export { decodeResponse } from './decode-response.ts'
export { encodeRequest, type Input } from './encode-request.ts'
