// The part of `/internal` that needs no zod, which takes longer to load than two documents take to read.
export { checkDeprecation, isDeprecationDate } from './route/deprecation.ts'
export { byStatus, forStatus } from './route/status.ts'
export { withoutNames } from './route/without-names.ts'
export { decodeText } from './wire/charset.ts'
export { readHttpDate } from './wire/dates.ts'
export { essenceOf, matchesType } from './wire/media-type.ts'
