// What the output of `routelock compile` imports for the routes that it writes down with their schemas.
export { loadedWireOf as wireOf } from './caller/loaded-wire.ts'
export { fromParts } from './zod/from-parts.ts'
