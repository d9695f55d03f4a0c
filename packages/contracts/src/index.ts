export type { ValidationIssue } from './issue.ts'
export { type BinaryBody, type BinarySource, binary } from './kinds/binary.ts'
export type { BodyKind } from './kinds/body-kind.ts'
export { form } from './kinds/form.ts'
export { json } from './kinds/json.ts'
export { type MediaKind, media } from './kinds/media.ts'
export { multipart } from './kinds/multipart.ts'
export { ndjson } from './kinds/ndjson.ts'
export { sse } from './kinds/sse.ts'
export { text } from './kinds/text.ts'
export { defineRoute } from './route/define-route.ts'
export { defineGroup, type Group } from './route/group.ts'
export type { JoinedSchema, Overridden } from './route/inherit.ts'
export { type Responses, type ResponseWithHeaders, response } from './route/response.ts'
export type {
  Method,
  PathOf,
  Route,
  RouteDefinition,
  RouteMeta,
  SecurityRequirement,
  SecurityScheme,
  SharedInfo,
} from './route/route.ts'
export type { RoutesIn } from './route/route-tree.ts'
export type {
  OptionalInput,
  ReceivedBody,
  ReceivedHeaders,
  RouteBody,
  RouteInput,
  RouteReply,
  RouteStatus,
} from './route/route-values.ts'
export type { ClientErrorStatus, ServerErrorStatus, StatusesOf, SuccessStatus } from './route/status.ts'
export { asJson } from './wire/json-text.ts'
export { commaSeparated, propertyCount, uniqueItems } from './zod/checks.ts'
export type { Received, Schema, Sent } from './zod/schema.ts'
