// Values that fit a JSON Schema. Nothing here needs zod.
export { asText } from './as-text.ts'
export { generate, NoValue } from './generate.ts'
export { formatSamples } from './plausible.ts'
export { Random } from './random.ts'
export { findString, fitsGoal, type StringGoal } from './strings.ts'
