// The part of `/internal` that needs no zod.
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
  type SchemaOrigin,
  SOURCE,
  STRICT_COPY,
} from './json-schema.ts'
