// What the output of `routelock compile` imports. Published packages hold such output, so these names are kept for good.
export { binary } from './kinds/binary.ts'
export { form } from './kinds/form.ts'
export { json } from './kinds/json.ts'
export { media } from './kinds/media.ts'
export { multipart } from './kinds/multipart.ts'
export { ndjson } from './kinds/ndjson.ts'
export { optionalBody } from './kinds/optional-body.ts'
export { orAnyType } from './kinds/or-any-type.ts'
export { sse } from './kinds/sse.ts'
export { text } from './kinds/text.ts'
export { response } from './route/response.ts'
export * from './runtime/checks.ts'
export type { CompiledRoute, NoSchema } from './runtime/compiled-route.ts'
export {
  array,
  defined,
  frozen,
  listedRecord,
  nullable,
  object,
  optional,
  record,
  required,
  withDefault,
} from './runtime/containers.ts'
export { piped, running, shared } from './runtime/parse.ts'
export { lazyRoute, route } from './runtime/route.ts'
export * from './runtime/scalars.ts'
export {
  asJsonText,
  fromJsonText,
  laidOut,
  listAsText,
  listFromText,
  objectAsText,
  objectFromText,
} from './runtime/text-fields.ts'
export * from './runtime/unions.ts'
export { keepingUnknown } from './wire/unknown-members.ts'
export { writeUnknown } from './wire/untyped.ts'
