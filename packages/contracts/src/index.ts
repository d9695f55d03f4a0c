export type { ValidationIssue } from './issue.ts'
export { type BinaryBody, type BinarySource, binary } from './kinds/binary.ts'
export type { BodyKind } from './kinds/body-kind.ts'
export { form } from './kinds/form.ts'
export { multipart } from './kinds/multipart.ts'
export { ndjson } from './kinds/ndjson.ts'
export { sse } from './kinds/sse.ts'
export { text } from './kinds/text.ts'
export { type Responses, type ResponseWithHeaders, response } from './route/response.ts'
export { defineRoute, type Method, type Route, type RouteDefinition, type SecurityScheme } from './route/route.ts'
export type {
  ReceivedBody,
  ReceivedHeaders,
  RouteBody,
  RouteInput,
  RouteReply,
  RouteStatus,
} from './route/route-values.ts'
export type { ClientErrorStatus, ServerErrorStatus, StatusesOf, SuccessStatus } from './route/status.ts'
export { commaSeparated, propertyCount, uniqueItems } from './zod/checks.ts'
export type { Received, Schema, Sent } from './zod/schema.ts'
