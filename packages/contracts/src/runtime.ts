// What the output of `routelock compile` imports. Published packages hold such output, so these names are kept for good.
export { binary } from './bodies/binary.ts'
export { form } from './bodies/form.ts'
export { json } from './bodies/json.ts'
export { media } from './bodies/media.ts'
export { multipart } from './bodies/multipart.ts'
export { ndjson } from './bodies/ndjson.ts'
export { optionalBody } from './bodies/optional-body.ts'
export { orAnyType } from './bodies/or-any-type.ts'
export { sse } from './bodies/sse.ts'
export { text } from './bodies/text.ts'
export { tolerant } from './bodies/tolerant.ts'
export { cookiesWriter, fixedQueryWriter, headersWriter, paramsWriter, queryWriter } from './caller/write-part.ts'
export { response } from './route/response.ts'
export * from './runtime/checks.ts'
export type { CompiledRoute, NoSchema } from './runtime/compiled-route.ts'
export { array, defined, intersection, listedRecord, object, record, tuple } from './runtime/containers.ts'
export { piped, shared } from './runtime/parse.ts'
export { lazyRoute, route, routeWith } from './runtime/route.ts'
export * from './runtime/scalars.ts'
export {
  asJsonText,
  fromJsonText,
  laidOut,
  listAsText,
  listFromText,
  objectAsText,
  objectFromText,
  recordAsText,
} from './runtime/text-fields.ts'
export * from './runtime/unions.ts'
export * from './runtime/user-code.ts'
export {
  caught,
  frozen,
  nullable,
  optional,
  optionalDefault,
  required,
  withDefault,
  withPrefault,
} from './runtime/wrappers.ts'
export { dated } from './versions/dated.ts'
export { keepingUnknown } from './wire/extensible/unknown-members.ts'
export { writeUnchanged, writeUnknown } from './wire/rules/untyped.ts'
