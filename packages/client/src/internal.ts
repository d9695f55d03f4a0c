// What `routelock verify` shares with the client. It is not public API and may change in any release.

export { decodeResponse } from './results/decode-response.ts'
