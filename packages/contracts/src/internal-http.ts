// The part of `/internal` that needs no zod, which takes longer to load than two documents take to read.
export { byStatus, forStatus } from './route/status.ts'
export { decodeText } from './wire/charset.ts'
export { essenceOf, matchesType } from './wire/media-type.ts'
