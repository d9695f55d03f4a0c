// What the CLI, the mocks and the tools bundle. It is not public API and may change in any release.
export { Describer } from './describe/describe.ts'
export type { CodeNamer } from './describe/describe-checks.ts'
export { plainNamer } from './describe/plain-namer.ts'
export { type Contracts, collectContracts, contractsAt } from './document/collect.ts'
export { mayBeAbsent } from './document/content.ts'
export { type Document, NameClash, toDocument } from './document/document.ts'
export { publish } from './document/publish.ts'
