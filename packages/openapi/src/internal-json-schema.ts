// The part of `/internal` that needs no zod.

export { SIGNATURE_HEADERS } from './document/webhooks.ts'
export {
  BIGINT_PATTERN,
  compilePattern,
  DECLARED,
  DEPRECATION_NOTICE,
  type Extension,
  FORMAT,
  type Json,
  type JsonSchema,
  type Keywords,
  regexOf,
  SOURCE,
  STRICT_COPY,
  unescapedName,
} from './json-schema.ts'
