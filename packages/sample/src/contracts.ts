// From contracts to JSON Schema, and to values that their senders can pass.

export { tryReading } from './absence.ts'
export { Describer } from './describe.ts'
export type { CodeNamer } from './describe-checks.ts'
export { withJsonText } from './json-text.ts'
export { toSent } from './sample.ts'
export { sampleBody, samplePart } from './sample-body.ts'
