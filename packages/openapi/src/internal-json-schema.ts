// The part of `/internal` that needs no zod.
export {
  BIGINT_PATTERN,
  compilePattern,
  DEPRECATION_NOTICE,
  type Extension,
  FORMAT,
  type Json,
  type JsonSchema,
  type Keywords,
  regexOf,
  type SchemaOrigin,
  SOURCE,
} from './json-schema.ts'
