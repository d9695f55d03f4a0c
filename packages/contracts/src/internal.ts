// What the other Routelock packages ask of routes and schemas. It is not public API and may change in any release.

export { binaryBody } from './bodies/binary.ts'
export { type CallContext, type ItemStream, kindsIn, type Payload, type StreamOptions } from './bodies/body-kind.ts'
export { fileBounds } from './bodies/file-bounds.ts'
export { parseJson } from './bodies/json.ts'
export { writeMember } from './bodies/media.ts'
export { multipartReader, multipartWatcher, type PartHead } from './bodies/multipart-parts.ts'
export { jsonOrText } from './bodies/text-or-json.ts'
export { withUnlistedKeys } from './bodies/unlisted-keys.ts'
export type { RequestInput, ResponseReader, RouteWire, WrittenRequest } from './caller/route-wire.ts'
export { wireOf } from './caller/wire-of.ts'
export { inspect } from './inspect.ts'
export { isSame } from './plain-data.ts'
export { placesOf } from './route/failure-places.ts'
export { checkOrExplain, prepareOrExplain } from './route/foreign-schemas.ts'
export { currentForm, prepareRoute } from './route/prepare.ts'
export type { CheckedRoute, PreparedResponse, PreparedRoute } from './route/prepared-route.ts'
export { refusalFor } from './route/refusal.ts'
export { listExported, listRoutes, type NamedRoute, type RouteKey } from './route/route-tree.ts'
export type { ClosedReply, MainInput, MediaKeys } from './route/route-values.ts'
export { PLACES } from './route/schemas-of.ts'
export { warningsOf } from './route/warnings.ts'
export { addressOf, answeringAt, formsAt, takeTurns } from './versions/at-version.ts'
export { API_VERSION, inOrder, isVersionDate, OLDEST, TODAY } from './versions/dates.ts'
export { expectVersionNameFree, versionsIn, versionsOf } from './versions/declared.ts'
export { olderFormsOf } from './versions/kept-cookie.ts'
export { listedInputs, memberTraits } from './versions/mark-traits.ts'
export {
  hasRefinement,
  type MarkedPlace,
  markedPlaces,
  optionsOf,
  type PathStep,
  type Site,
  withRunningCode,
} from './versions/marked-places.ts'
export { versionsInside } from './versions/marks-inside.ts'
export { headersAt, headersMadeOf } from './versions/older-headers.ts'
export { schemaAt } from './versions/schema-at.ts'
export { Translation } from './versions/translation.ts'
export { bestFirst, fitOf } from './webhooks/fit.ts'
export { type MessageReader, messageReader, messageWriter } from './webhooks/message.ts'
export { isWebhook, pathOf, prepareWebhook } from './webhooks/webhook-route.ts'
export { listWebhooks, type WebhooksIn } from './webhooks/webhook-tree.ts'
export { AS_UNKNOWN } from './wire/extensible/unknown-members.ts'
export { aboutCookies } from './wire/http/cookies.ts'
export { type Field, readFields, readUrlEncoded, writeFields, writeUrlEncoded } from './wire/http/fields.ts'
export { type HeaderValues, readHeaders, writeHeaders } from './wire/http/headers.ts'
export { despiteMismatches, undeclaredKeysIn } from './wire/observe/despite-mismatches.ts'
export { asGiven } from './wire/observe/json-view.ts'
export type { Mismatch } from './wire/observe/lenient-json.ts'
export { type Convert, fromOpenWire, fromWire, toOpenWire, toWire } from './wire/parse.ts'
export type { Place } from './wire/rule.ts'
export { expansionTest } from './wire/server/expansion.ts'
export {
  type ReplyConverter,
  replyConverter,
  requestValidator,
} from './wire/server/for-servers.ts'
export { isJsonField } from './wire/text/field-schemas.ts'
export { asReceived } from './wire/tools/as-received.ts'
export { readAsOutgrown, readAsSent } from './wire/tools/as-sent.ts'
export type { DeclaredCheck } from './zod/inspect.ts'
export { defOf, isSchema, type Node } from './zod/node.ts'
export { hasCode } from './zod/structure.ts'
export { withoutFields } from './zod/without-fields.ts'
