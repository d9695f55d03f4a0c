export { Describer } from './describe.ts'
export type { CodeNamer } from './describe-checks.ts'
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
export { asText, toSent } from './sample.ts'
export { sampleBody, samplePart } from './sample-body.ts'
export { findString, fitsGoal, type StringGoal } from './strings.ts'
