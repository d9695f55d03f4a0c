export { type MockOptions, mockHandlers, type Overrides, overrideHandlers } from './mock-handlers.ts'
export { type SampleOptions, sampleReply, unknownMember } from './sample-reply.ts'
