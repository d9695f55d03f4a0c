// Values that the senders of a contract can pass.
export { withJsonText } from './json-text.ts'
export { toSent } from './sample.ts'
export { sampleBody, samplePart } from './sample-body.ts'
