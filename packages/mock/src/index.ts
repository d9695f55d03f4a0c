export { type MockOptions, mockHandlers, type Overrides, overrideHandlers } from './mock-handlers.ts'
export { sampleReply } from './sample-reply.ts'
