// What the other Routelock packages share. It is not public API and may change in any release.
export { decodeResponse, INVALID_REQUEST_TYPE } from './decode-response.ts'
export { type EncodedRequest, encodeRequest, type Input } from './encode-request.ts'
export { type Breach, breach, issuesOf, type Part } from './issue.ts'
export { binaryBody } from './kinds/binary.ts'
export type { ItemStream, StreamOptions } from './kinds/body-kind.ts'
export { chunksOf, streamOf } from './kinds/chunks.ts'
export { readDisposition } from './kinds/file-name.ts'
export { parseJson } from './kinds/json.ts'
export type { PathTemplate } from './path-template.ts'
export { PLACES, type PreparedResponse, type PreparedRoute, prepareRoute } from './prepare.ts'
export { listRoutes, mapRoutes, type NamedRoute, type RouteKey, type RoutesIn } from './route-tree.ts'
export type { ReceivedBody, ReceivedHeaders } from './route-values.ts'
export type { Schema } from './schema.ts'
export {
  type ClientErrorStatus,
  forStatus,
  type HttpStatus,
  type ServerErrorStatus,
  type StatusesOf,
  type SuccessStatus,
} from './status.ts'
export { backOff, sleep } from './waiting.ts'
export { asBrowsersWrite } from './wire/browser-forms.ts'
export { charsetOf, decodeText } from './wire/charset.ts'
export { type Adapt, type Derived, derive, type Place } from './wire/derive.ts'
export { type Field, readFields, splitUrlEncoded, tooManyFields } from './wire/fields.ts'
export { type HeaderValues, readHeaders, writeHeaders } from './wire/headers.ts'
export { essenceOf, isJsonType, matchesType } from './wire/media-type.ts'
export {
  andThen,
  type Check,
  coreOf,
  inside,
  type Node,
  nodeOf,
  optional,
  rebuild,
  shapeOf,
} from './wire/node.ts'
export { derived, oncePerSchema, type Parse, parse, runDerived } from './wire/parse.ts'
export { BIGINT_PATTERN } from './wire/scalars.ts'
export { blank } from './wire/text-containers.ts'
