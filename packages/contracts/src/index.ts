export { type BinaryBody, type BinarySource, binary } from './bodies/binary.ts'
export type { BodyKind, OpenedBody, SchemaKind } from './bodies/body-kind.ts'
export { form } from './bodies/form.ts'
export { json } from './bodies/json.ts'
export { type MediaKind, media } from './bodies/media.ts'
export { multipart } from './bodies/multipart.ts'
export { type NdjsonKind, ndjson } from './bodies/ndjson.ts'
export { optionalBody } from './bodies/optional-body.ts'
export { orAnyType } from './bodies/or-any-type.ts'
export { type SseKind, sse } from './bodies/sse.ts'
export { text } from './bodies/text.ts'
export { tolerant } from './bodies/tolerant.ts'
export type { ValidationIssue } from './issue.ts'
export { defineRoute } from './route/define-route.ts'
export type { Deprecation } from './route/deprecation.ts'
export { defineGroup, type Group } from './route/group.ts'
export type { JoinedSchema, Overridden } from './route/inherit.ts'
export { type FieldMask, type Narrowed, narrow } from './route/narrow.ts'
export { type Refusal, refusal } from './route/refusal.ts'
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
  SentBody,
} from './route/route-values.ts'
export type { ClientErrorStatus, ServerErrorStatus, StatusesOf, SuccessStatus } from './route/status.ts'
export { atVersion, type RoutesAtVersion, type UntypedSchema } from './versions/at-version.ts'
export { defineVersion } from './versions/define-version.ts'
export type { Removed, RemovedInternals, Version, VersionInfo, VersionOptions } from './versions/version.ts'
export { defineWebhook, type Webhook, type WebhookDefinition } from './webhooks/define-webhook.ts'
export { type Extensible, type ExtensibleInternals, extensible } from './wire/extensible/extensible.ts'
export { asJson } from './wire/text/json-text.ts'
export { commaSeparated, propertyCount, uniqueItems } from './zod/checks.ts'
export type { FlatObjectSchema, Opened, OpenedValue, UnknownMember, UnknownValue } from './zod/open-types.ts'
export type { Received, Schema, Sent } from './zod/schema.ts'
