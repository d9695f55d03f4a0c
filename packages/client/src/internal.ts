// What `routelock verify` shares with the client. It is not public API and may change in any release.

export { encodeRequest, type Input } from '../../contracts/src/caller/write-request.ts'
export { declaredFor } from './results/declared-for.ts'
export { decodeResponse } from './results/decode-response.ts'
