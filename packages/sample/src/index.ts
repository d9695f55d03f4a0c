// JSON Schema, and values that fit it. Nothing here needs zod.
export { asText } from './as-text.ts'
export { generate, NoValue } from './generate.ts'
export {
  BIGINT_PATTERN,
  compilePattern,
  type Extension,
  type Json,
  type JsonSchema,
  type Keywords,
  regexOf,
} from './json-schema.ts'
export { formatSamples } from './plausible.ts'
export { Random } from './random.ts'
export { findString, fitsGoal, type StringGoal } from './strings.ts'
