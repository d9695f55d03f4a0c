// What the other Routelock packages share. It is not public API and may change in any release.

// Converting and validating values
export { breach, INVALID_REQUEST_TYPE, issuesOf } from './issue.ts'
// Bodies and headers
export { binaryBody } from './kinds/binary.ts'
export { type ItemStream, kindsIn, type Payload, type Reading, type StreamOptions } from './kinds/body-kind.ts'
export { ByteBuffer } from './kinds/byte-buffer.ts'
export { chunksOf, isStream, streamOf } from './kinds/chunks.ts'
export { wrongType } from './kinds/expect-type.ts'
export { parseJson } from './kinds/json.ts'
export { expectOwnType, memberKeyOf } from './kinds/media.ts'
export { boundaryOf, readParts } from './kinds/multipart-parts.ts'
export { backOff, LONGEST_TIMER, PASSING_TROUBLE, retryAfter, sleep } from './kinds/waiting.ts'
export { isSame } from './plain-data.ts'
// Routes
export { placesOf } from './route/failure-places.ts'
export {
  expectResolverToFit,
  PLACES,
  type PreparedResponse,
  type PreparedRoute,
  prepareRoute,
} from './route/prepare.ts'
export { listRoutes, mapRoutes, type NamedRoute, type RouteKey, type RoutesIn } from './route/route-tree.ts'
export type { MediaKeys, ReceivedBody, ReceivedHeaders } from './route/route-values.ts'
export {
  byStatus,
  type ClientErrorStatus,
  forStatus,
  type ServerErrorStatus,
  type StatusesOf,
  type SuccessStatus,
} from './route/status.ts'
export { warningsOf } from './route/warnings.ts'
export { partWriters } from './caller/write-part.ts'
// Reading a declared schema, to describe it or to compile a serializer for it
export { blank } from './wire/absence.ts'
export { readAsSent } from './wire/as-sent.ts'
export { charsetOf, decodeText, textOf } from './wire/charset.ts'
export { aboutCookies } from './wire/cookies.ts'
export { readHttpDate, takesHttpDate } from './wire/dates.ts'
export { expansionTest } from './wire/expansion.ts'
export { exposureWarning } from './wire/exposure.ts'
export { AS_UNKNOWN } from './wire/extensible.ts'
export { isJsonField } from './wire/field-schemas.ts'
export { type Field, NO_LIMITS, readFields, readUrlEncoded, writeFields, writeUrlEncoded } from './wire/fields.ts'
export { type HeaderValues, readHeaders, writeHeaders } from './wire/headers.ts'
export { essenceOf, matchesType } from './wire/media-type.ts'
export { compiled, compiledKeepingDates, converter, derived, runDerived } from './wire/parse.ts'
export type { Place } from './wire/rule.ts'
export { isFileSchema } from './wire/wire-form.ts'
export { rebuild } from './zod/build.ts'
export { type DeclaredCheck, declaredChecks, originalOf, patternOf } from './zod/inspect.ts'
export { absenceOf, classOf, defOf, isSchema, type Node, nodeOf, type Soon, valuesOf } from './zod/node.ts'
export { andThen, parseWith, promised } from './zod/run.ts'
export type { Schema } from './zod/schema.ts'
export {
  alternativesOf,
  contains,
  coreOf,
  inside,
  isJsonText,
  isPreprocess,
  mayTakeUndefined,
  shapeOf,
  takesAnything,
} from './zod/structure.ts'
